package dev.shelfink.scene;

/** What an element draws. */
public sealed interface Content
    permits Group, Flow, Repeat, Shape, Text, Lettering, Price, Barcode, Picture {}
