/** Where a batch goes: file names, a folder or a tar archive. */
@NullMarked
package dev.shelfink.cli.output;

import org.jspecify.annotations.NullMarked;
