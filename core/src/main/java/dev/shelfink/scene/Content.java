package dev.shelfink.scene;

/** What an element draws. */
public sealed interface Content
    permits Group, Flow, Repeat, Shape, Text, TransformedText, Price, Barcode, Picture {}
