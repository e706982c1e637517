/** What ties a drawing to a product row. */
package dev.shelfink.layout.svg.bind;
