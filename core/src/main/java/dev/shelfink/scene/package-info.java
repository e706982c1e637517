/**
 * A layout with its format left behind: JSON and SVG are both lowered to this one immutable tree.
 * Nothing here knows a panel. Coordinates are canvas units from the parent's top left, y down.
 */
package dev.shelfink.scene;
