package dev.shelfink.product.table.xml;

import dev.shelfink.ProductFileException;
import dev.shelfink.product.table.ColumnWords;
import dev.shelfink.product.table.DecodedText;
import dev.shelfink.product.table.Dialect;
import dev.shelfink.product.table.Header;
import dev.shelfink.product.table.OptionNames.Option;
import dev.shelfink.product.table.Table;
import dev.shelfink.product.table.TableRow;
import dev.shelfink.product.table.xml.XmlOutline.PathNode;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/**
 * An XML file with one element for each product, at any depth. {@link XmlOutline} chooses that
 * element, and {@link XmlRows} names its columns. One product at a time is held in memory.
 */
public final class XmlTable implements Table {
  private final DecodedText text;
  private final Set<String> wanted;
  private final PathNode product;
  private final boolean asked;

  /** Opens the text. The product element is found by the wanted names, unless one is named. */
  public XmlTable(DecodedText text, Dialect dialect) throws IOException {
    this.text = text;
    this.wanted = dialect.wanted();
    String element = dialect.sheet();
    this.asked = element != null;
    XmlOutline outline = new XmlOutline(new XmlEvents(text), wanted, element);
    PathNode found = outline.product();
    if (found == null) {
      String file = text.source().name();
      throw new ProductFileException(
          element == null || outline.choices().isEmpty()
              ? file + " is empty. It needs an element for each product, with its values inside."
              : file
                  + " has no element \""
                  + element
                  + "\" with values inside. "
                  + dialect.options().capitalised(Option.SHEET)
                  + " chooses among "
                  + String.join(", ", outline.choices())
                  + ".");
    }
    product = found;
  }

  /**
   * Returns the code page that an XML declaration names, or null. Unicode encodings are left to be
   * detected, since programs often declare UTF-16 and then save UTF-8.
   *
   * @param head the first bytes of a file, as ISO 8859-1
   */
  public static @Nullable Charset declaredCharset(String head) {
    if (!head.startsWith("<?xml")) {
      return null;
    }
    Matcher declared = Pattern.compile("[^>]*encoding\\s*=\\s*[\"']([^\"']+)").matcher(head);
    if (!declared.lookingAt() || declared.group(1).regionMatches(true, 0, "utf", 0, 3)) {
      return null;
    }
    try {
      Charset charset = Charset.forName(declared.group(1));
      // As in browsers: files that declare Latin-1 often hold the euro sign of Windows.
      return charset.name().equals("ISO-8859-1") ? Charset.forName("windows-1252") : charset;
    } catch (IllegalArgumentException unknown) {
      return null;
    }
  }

  @Override
  public @Nullable Header header() {
    return null;
  }

  @Override
  public List<String> notes() {
    return text.notes();
  }

  @Override
  public Cursor rows() throws IOException {
    return new ElementCursor(new XmlEvents(text));
  }

  /** Builds each element in memory, and passes it on as a row or adds it to its parent. */
  private final class ElementCursor implements Cursor {
    private final XmlEvents events;
    private final XMLStreamReader xml;
    private final XmlRows rows = new XmlRows(wanted);
    private final int sameNameAbove = product.sameNameAbove();
    private XmlElement current = new XmlElement("", null, null, 0, false);

    /** How many of the open elements have the product element's name. */
    private int openSameName;

    ElementCursor(XmlEvents events) {
      this.events = events;
      this.xml = events.xml;
    }

    @Override
    public @Nullable TableRow next() {
      for (int event; (event = events.next()) != XMLStreamConstants.END_DOCUMENT; ) {
        switch (event) {
          case XMLStreamConstants.START_ELEMENT -> open();
          case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA -> characters();
          case XMLStreamConstants.END_ELEMENT -> {
            TableRow row = close();
            if (row != null) {
              return row;
            }
          }
          default -> {}
        }
      }
      return null;
    }

    private void open() {
      String name = xml.getLocalName();
      openSameName += name.equals(product.name) ? 1 : 0;
      long line = xml.getLocation().getLineNumber();
      current.hasElements = true;
      current = new XmlElement(name, xml.getNamespaceURI(), current, line, false);
      for (int i = 0; i < xml.getAttributeCount(); i++) {
        String namespace = xml.getAttributeNamespace(i);
        if (!XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI.equals(namespace)) {
          XmlElement attribute =
              new XmlElement(xml.getAttributeLocalName(i), namespace, current, 0, true);
          attribute.append(xml.getAttributeValue(i));
          current.add(attribute);
        }
      }
    }

    private void characters() {
      boolean blank = xml.isWhiteSpace();
      if (current.isMixed || !current.hasElements || !blank) {
        current.append(xml.getText());
        current.isMixed |= current.hasElements && !blank;
      }
    }

    private @Nullable TableRow close() {
      XmlElement element = current;
      XmlElement parent = element.parent;
      if (parent == null) {
        return null;
      }
      current = parent;
      element.isMixed |= element.hasElements && !element.text.isBlank();
      boolean sameName = element.name.equals(product.name);
      openSameName -= sameName ? 1 : 0;
      boolean outside = openSameName <= sameNameAbove;
      boolean isProduct =
          sameName
              ? (openSameName == sameNameAbove && !element.children.isEmpty()) || isVariant(element)
              : outside && isProductOfAnotherName(element);
      parent.hasProducts |= isProduct || element.hasProducts;
      if (isProduct) {
        return rows.row(element);
      }
      if (!element.hasProducts) {
        parent.add(element);
      }
      return null;
    }

    /** A priced product inside another is one of its own, unless the layout reads it as a part. */
    private boolean isVariant(XmlElement element) {
      String name = Header.key(product.name);
      return openSameName > sameNameAbove
          && wanted.stream().noneMatch(key -> key.contains(name) || key.matches(".+1\\D.*"))
          && element.children.stream()
              .anyMatch(
                  child ->
                      Header.isWanted(child.name, wanted) && ColumnWords.mentionsPrice(child.name));
    }

    /** A list may have book and cd elements, and neither kind may be dropped. */
    private boolean isProductOfAnotherName(XmlElement element) {
      if (asked || element.hasProducts) {
        return false;
      }
      int known = 0;
      boolean priced = false;
      for (XmlElement child : element.children) {
        if (Header.isWanted(child.name, wanted)) {
          known++;
          priced |= ColumnWords.mentionsPrice(child.name);
        }
      }
      boolean sibling =
          element.parent != null
              && product.parent != null
              && element.parent.name.equals(product.parent.name);
      return priced && known >= (sibling ? 2 : Math.max(2, Math.min(3, product.known)));
    }

    @Override
    public double progress() {
      return events.progress();
    }
  }
}
