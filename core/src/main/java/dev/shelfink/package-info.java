/** Panels, the frames that they show, and the renderers that draw those frames. */
package dev.shelfink;
