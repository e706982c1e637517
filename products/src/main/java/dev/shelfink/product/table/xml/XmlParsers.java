package dev.shelfink.product.table.xml;

import dev.shelfink.product.table.InputLimits;
import dev.shelfink.support.MessageText;
import java.io.IOException;
import javax.xml.XMLConstants;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;

/** Sets up the JDK's streaming XML parser for files that are not trusted, and words its errors. */
public final class XmlParsers {
  private XmlParsers() {}

  /** Returns a factory whose parsers ignore a DTD, and so never open another file or a URL. */
  public static XMLInputFactory factory() {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
    // The JDK counts every &amp; against these, and a real catalogue has more than they allow.
    factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
    factory.setProperty("jdk.xml.totalEntitySizeLimit", "0");
    factory.setProperty("jdk.xml.maxElementDepth", Integer.toString(InputLimits.XML_DEPTH));
    return factory;
  }

  /**
   * Fails if the parser has read too much without reporting anything. It holds a whole tag, comment
   * or CDATA section in memory, and one that is never closed would fill the heap.
   */
  public static void requireShortMarkup(long readSinceLastEvent) throws IOException {
    if (readSinceLastEvent > InputLimits.XML_MARKUP) {
      throw new IOException(
          "A tag, comment or CDATA section is not closed within "
              + MessageText.grouped(InputLimits.XML_MARKUP)
              + " characters.");
    }
  }

  /** Returns ":line:column", or an empty string if the parser does not know them. */
  public static String place(XMLStreamException e) {
    Location at = e.getLocation();
    boolean known = at != null && at.getLineNumber() > 0;
    return known ? ":" + at.getLineNumber() + ":" + at.getColumnNumber() : "";
  }

  /** Returns the parser's reason as a sentence, without its own statement of the place. */
  public static String cause(XMLStreamException e) {
    Throwable source = e.getNestedException() instanceof IOException io ? io : e;
    String message = String.valueOf(source.getMessage()).replaceFirst("(?s)^.*?Message: ", "");
    if (message.startsWith("JAXP00010006")) {
      return "Elements are nested more than " + InputLimits.XML_DEPTH + " deep.";
    }
    // The JDK has no texts for errors about namespaces, only keys such as ...#ElementPrefixUnbound.
    message =
        message
            .replaceFirst(
                "^http.*#ElementPrefixUnbound\\?(.*?)&.*", "The prefix $1: has no xmlns:$1.")
            .replaceFirst(
                "^http.*#AttributeNotUnique\\?(.*?)&(.*)", "<$1> has the attribute $2 twice.")
            .replaceFirst("^http.*#", "");
    return MessageText.printable(message);
  }
}
