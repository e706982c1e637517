package dev.shelfink.layout.source;

import dev.shelfink.support.Suggestions;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The keys of the layout language. A test holds the JSON Schema and the manual to these. */
public final class Vocabulary {
  private static final String FONT =
      "font size weight italic fill outline outlineWidth strike underline letterSpacing";
  private static final String TEXT = FONT + " minSize lines lineHeight align valign dither tint";
  private static final String INKS =
      "fill stroke strokeWidth cap join miterLimit dash dashOffset dither tint";
  private static final String FLOW = "elements gap justify alignItems";

  public static final List<String> LAYOUT =
      words(
          "$schema version comment size locale currency fields fonts words styles include"
              + " background elements alternatives stretch maxScale checks choose");

  /** Those keys of a layout that it can have beside {@code choose}. */
  public static final List<String> CHOOSER =
      words("$schema version comment locale currency fields words include checks choose");

  public static final List<String> RULE = words("when use comment");
  public static final List<String> CHECK = words("when reject warn code list comment");
  public static final List<String> ALTERNATIVE =
      words("comment id extends when size stretch maxScale styles background elements");
  public static final List<String> FONT_FILE = words("file bold index fallback");
  public static final List<String> SPAN = words("text when style cases " + FONT + " dither tint");

  /** The keys that every element has. */
  public static final List<String> ELEMENT =
      words(
          "type box when cases id style width height minWidth maxWidth minHeight maxHeight grow"
              + " alignSelf rotate padding background radius comment");

  /** The keys that each type of element has besides. */
  public static final Map<String, List<String>> TYPES = new LinkedHashMap<>();

  /** What other languages call a key or a type, in lower case and without hyphens. */
  private static final String FOREIGN =
      "color=fill colour=fill ink=fill fill=background backgroundcolor=background fontsize=size"
          + " fontfamily=font family=font fontweight=weight bold=weight maxlines=lines"
          + " textalign=align anchor=align verticalalign=valign strikethrough=strike"
          + " x=box y=box w=box h=box left=box top=box position=box rx=radius ry=radius"
          + " borderradius=radius cornerradius=radius border=stroke outline=stroke"
          + " linewidth=strokeWidth thickness=strokeWidth strokelinecap=cap linecap=cap"
          + " strokelinejoin=join linejoin=join strokemiterlimit=miterLimit strokedasharray=dash"
          + " dasharray=dash dashes=dash strokedashoffset=dashOffset x1=points y1=points"
          + " x2=points y2=points from=points to=points path=d data=d data=value text=value"
          + " value=text content=text file=src source=src href=src url=src path=src src=file"
          + " path=file children=elements items=elements items=list in=list over=list each=list"
          + " if=when visible=when class=style rotation=rotate angle=rotate flex=grow"
          + " spacing=gap margin=padding opacity=tint raised=cents format=symbology"
          + " ecc=errorCorrection showtext=digits hri=digits limit=max width=size height=size"
          + " variants=alternatives sizes=alternatives pages=alternatives description=comment"
          + " name=id name=comment language=locale rectangle=rect box=rect circle=ellipse"
          + " polyline=line label=text picture=image img=image qr=barcode qrcode=barcode"
          + " ean13=barcode string=text decimal=number integer=number int=number float=number"
          + " stroke=outline strokewidth=outlineWidth oblique=italic fontstyle=italic money=number boolean=flag bool=flag";

  static {
    TYPES.put("text", words("text spans " + TEXT));
    TYPES.put("price", words("value " + TEXT + " " + PriceReader.KEYS));
    TYPES.put("barcode", words("symbology value errorCorrection digits module align valign"));
    TYPES.put("image", words("src fit dither align valign"));
    TYPES.put("rect", words(INKS));
    TYPES.put("ellipse", words(INKS));
    TYPES.put("line", words("points " + INKS));
    TYPES.put("polygon", words("points fillRule " + INKS));
    TYPES.put("path", words("d viewBox fillRule " + INKS));
    TYPES.put("group", words("elements"));
    TYPES.put("row", words(FLOW));
    TYPES.put("column", words(FLOW));
    TYPES.put("repeat", words("list as elements direction gap max itemSize"));
    TYPES.put("include", words("file"));
  }

  private Vocabulary() {}

  /** All that an element of a known type may have. */
  public static List<String> keysOf(String type) {
    List<String> keys = new ArrayList<>(TYPES.getOrDefault(type, List.of()));
    keys.addAll(ELEMENT);
    return keys;
  }

  /** All that a style may have: the keys of any element. */
  public static List<String> styleKeys() {
    List<String> keys = new ArrayList<>(ELEMENT);
    TYPES.values().forEach(keys::addAll);
    return keys.stream().distinct().toList();
  }

  /** Like {@link Suggestions#didYouMean}, but it also knows the words of CSS and SVG. */
  public static String didYouMean(String typed, Collection<String> allowed) {
    String start = plain(typed) + "=";
    for (String pair : words(FOREIGN)) {
      if (pair.startsWith(start) && allowed.contains(pair.substring(start.length()))) {
        return " Did you mean \"" + pair.substring(start.length()) + "\"?";
      }
    }
    return Suggestions.didYouMean(typed, allowed);
  }

  /** A word without its letter case, hyphens, underscores and spaces. */
  static String plain(String word) {
    return word.toLowerCase(Locale.ROOT).replace("-", "").replace("_", "").replace(" ", "");
  }

  private static List<String> words(String text) {
    return List.of(text.split(" ", -1));
  }
}
