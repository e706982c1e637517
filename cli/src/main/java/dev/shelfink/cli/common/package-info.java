/** What several commands share: options, compiled layouts, failures and exit codes. */
@NullMarked
package dev.shelfink.cli.common;

import org.jspecify.annotations.NullMarked;
