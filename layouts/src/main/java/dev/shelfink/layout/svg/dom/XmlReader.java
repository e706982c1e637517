package dev.shelfink.layout.svg.dom;

import dev.shelfink.LayoutException;
import dev.shelfink.SourceRange;
import dev.shelfink.diagnostics.Diagnostics;
import dev.shelfink.layout.source.SourceText;
import dev.shelfink.support.Limits;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;
import org.xml.sax.ext.DefaultHandler2;
import org.xml.sax.ext.Locator2;
import org.xml.sax.helpers.LocatorImpl;

/** Reads XML into located elements. Internal entities work; nothing outside the bytes is read. */
public final class XmlReader extends DefaultHandler2 {
  private static final String SVG = "http://www.w3.org/2000/svg";
  private static final Map<String, String> PREFIXES =
      Map.of(
          "http://www.w3.org/1999/xlink", "xlink:",
          "http://www.inkscape.org/namespaces/inkscape", "inkscape:",
          "http://sodipodi.sourceforge.net/DTD/sodipodi-0.dtd", "sodipodi:");

  /** Older Illustrator files use an entity for the style of each element. */
  private static final int ENTITY_USES = 2 * Limits.ELEMENTS;

  private static final int ENTITY_DEFINITIONS = 2000;
  private static final String NOT_XML = "this cannot be read as XML. ";

  private final byte[] bytes;
  private final String file;
  private final SvgDiagnostics report;
  private final Deque<Element> open = new ArrayDeque<>();
  private final Map<String, Element> ids = new HashMap<>();
  private final List<Element> styleSheets = new ArrayList<>();
  private final StringBuilder characters = new StringBuilder();
  private Locator locator = new LocatorImpl();
  private @Nullable TagFinder tags;
  private @Nullable Element root;

  /** For each open element, whether its tags are in the text, and not in an entity. */
  private final Deque<Boolean> inText = new ArrayDeque<>();

  /** The last start tag that was found, which also stands for those in the entities after it. */
  private @Nullable Markup latest;

  private int entityDepth;
  private int entities;
  private int count;

  private XmlReader(byte[] bytes, String file, SvgDiagnostics report) {
    this.bytes = bytes;
    this.file = file;
    this.report = report;
  }

  /**
   * Parses a file whose root is {@code svg}.
   *
   * @throws LayoutException if it is anything else, or past a limit
   */
  public static Document read(byte[] bytes, String file, SvgDiagnostics report) {
    XmlReader handler = new XmlReader(bytes, file, report);
    if (bytes.length > Limits.LAYOUT_BYTES) {
      throw handler.failure(
          "limit", "the file is larger than the limit of " + (Limits.LAYOUT_BYTES >> 20) + " MB.");
    }
    try {
      handler.parser().parse(new InputSource(new ByteArrayInputStream(bytes)));
    } catch (SAXException | IOException e) {
      throw handler.explain(e);
    }
    Element root = Objects.requireNonNull(handler.root);
    return new Document(root, handler.ids, handler.styleSheets);
  }

  private XMLReader parser() {
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
      factory.setNamespaceAware(true);
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      factory.setFeature("http://xml.org/sax/features/external-general-entities", false);
      factory.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
      factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
      XMLReader parser = factory.newSAXParser().getXMLReader();
      parser.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
      parser.setProperty("http://apache.org/xml/properties/locale", Locale.ROOT);
      // The JDK's own limits differ between releases, so each is set. Depth is checked below.
      parser.setProperty("jdk.xml.entityExpansionLimit", ENTITY_USES);
      parser.setProperty("jdk.xml.totalEntitySizeLimit", Limits.LAYOUT_BYTES);
      parser.setProperty("jdk.xml.maxGeneralEntitySizeLimit", Limits.LAYOUT_BYTES);
      parser.setProperty("jdk.xml.maxParameterEntitySizeLimit", 100_000);
      parser.setProperty("jdk.xml.entityReplacementLimit", 10 * Limits.ELEMENTS);
      parser.setProperty("jdk.xml.elementAttributeLimit", 200);
      parser.setProperty("jdk.xml.maxElementDepth", 0);
      parser.setProperty("http://xml.org/sax/properties/lexical-handler", this);
      parser.setProperty("http://xml.org/sax/properties/declaration-handler", this);
      parser.setContentHandler(this);
      parser.setErrorHandler(this);
      return parser;
    } catch (ParserConfigurationException | SAXException e) {
      throw new IllegalStateException("The JDK's XML parser lacks a safeguard.", e);
    }
  }

  private LayoutException explain(Exception e) {
    String cause = String.valueOf(e.getMessage());
    if (cause.matches("(?s)JAXP0001000[1347].*")) {
      return failure(
          "limit",
          "the file's entities are used more than "
              + ENTITY_USES
              + " times or grow past "
              + (Limits.LAYOUT_BYTES >> 20)
              + " MB. Save it without entities.");
    }
    if (e instanceof SAXParseException at && at.getLineNumber() > 0 && entityDepth == 0) {
      SourceRange stop =
          SourceRange.of(file, at.getLineNumber(), Math.max(0, at.getColumnNumber()), 0, 0);
      SourceText source = tags().source;

      SourceRange word = source.wordAt(source.index(stop.line(), stop.column()));
      return LayoutException.of(
          List.of(Diagnostics.at(stop, "syntax", NOT_XML + cause).withRange(word)));
    }
    return failure("syntax", NOT_XML + cause);
  }

  private TagFinder tags() {
    if (tags == null) {
      tags = new TagFinder(file, bytes, locator instanceof Locator2 l ? l.getEncoding() : null);
    }
    return tags;
  }

  private LayoutException failure(String code, String message) {
    SourceRange place = latest == null ? SourceRange.of(file, 1, 1, 1, 1) : latest.startTag();
    return LayoutException.of(List.of(Diagnostics.at(place, code, message)));
  }

  @Override
  public void setDocumentLocator(Locator locator) {
    this.locator = locator;
  }

  @Override
  public void startElement(String uri, String local, String qualified, Attributes given) {
    keepCharacters();
    Markup found = entityDepth == 0 ? tags().open(qualified) : null;
    inText.push(found != null);
    latest = found != null ? found : latest != null ? latest : new Markup(tags().source, 0, 0);
    Map<String, String> attributes = new LinkedHashMap<>();
    for (int i = 0; i < given.getLength(); i++) {
      String prefix = PREFIXES.get(given.getURI(i));
      attributes.put(
          prefix == null ? given.getQName(i) : prefix + given.getLocalName(i), given.getValue(i));
    }
    String name = uri.isEmpty() || uri.equals(SVG) ? local : ":" + qualified;
    boolean ownsId = !ids.containsKey(attributes.getOrDefault("id", "").strip());
    add(new Element(name, attributes, latest, open.peek(), ownsId));
  }

  private void add(Element element) {
    if (open.size() >= Limits.NESTING) {
      throw SvgDiagnostics.refusal(
          element, "elements are nested more than " + Limits.NESTING + " deep. Ungroup some.");
    }
    if (++count > Limits.ELEMENTS) {
      throw SvgDiagnostics.refusal(
          element, "the file has more than " + Limits.ELEMENTS + " elements. Simplify it.");
    }
    if (!open.isEmpty()) {
      open.element().add(element);
    } else if (element.is("svg")) {
      root = element;
    } else {
      throw failure("syntax", "this is XML, but its root is not SVG's <svg> element.");
    }
    ids.putIfAbsent(element.attribute("id", ""), element);
    if (element.is("style")) {
      styleSheets.add(element);
    }
    open.push(element);
  }

  @Override
  public void endElement(String uri, String local, String qualified) {
    keepCharacters();
    Element element = open.pop();
    if (inText.pop()) {
      tags().close(element.markup());
    }
  }

  @Override
  public void characters(char[] text, int start, int length) {
    characters.append(text, start, length);
  }

  @Override
  public void internalEntityDecl(String name, String value) {
    // The parser recurses once for each entity that ends inside another.
    if (++entities > ENTITY_DEFINITIONS) {
      throw failure(
          "limit",
          "the file defines more than " + ENTITY_DEFINITIONS + " entities. Save it without them.");
    }
  }

  @Override
  public void startEntity(String name) {
    entityDepth++;
  }

  @Override
  public void endEntity(String name) {
    entityDepth--;
  }

  @Override
  public void skippedEntity(String name) {
    if (!open.isEmpty()) {
      report.unsupported(
          open.element(), "the entity &" + name + "; is outside the file, and is not loaded.");
    }
  }

  private void keepCharacters() {
    if (!open.isEmpty() && characters.length() > 0) {
      open.element().add(new XmlNode.Characters(characters.toString()));
    }
    characters.setLength(0);
  }
}
