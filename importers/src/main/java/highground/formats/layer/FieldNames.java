package highground.formats.layer;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * The usual names of each kind of field, the most likely first. They let a field be found without a
 * flag.
 */
public enum FieldNames {
  X("x easting east xcoord coordx pointx xm eastingm"),
  Y("y northing north ycoord coordy pointy ym northingm"),
  LONGITUDE("lon longitude long lng longitud 経度 bujur"),
  LATITUDE("lat latitude latitud 緯度 lintang"),
  ID("id personid"),
  NAME("name 名称 施設名 施設場所名 nama nombre label"),
  COUNT("count people persons population pop residents 人口 人数 jumlah penduduk"),
  CAPACITY("capacity cap places 収容人数 想定収容人数 kapasitas capacidad"),
  ENTRY_RATE("entryrate entrypersecond entryrates entrypermin entryperminute entryratemin"),
  CLIMB(
      "climbs climbseconds climbtime climbtimes climbingtime climb climbmin climbminutes"
          + " climbtimemin"),
  WIDTH("width widthm widthft widthfeet widthcm 幅員 lebar ancho"),
  ROAD_CLASS("highway fclass roadclass class type"),
  LANES("lanes"),
  SPEED_LIMIT("maxspeed speedlimit"),
  ONE_WAY("oneway direction"),
  BRIDGE("bridge"),
  TUNNEL("tunnel"),
  ARRIVAL(
      "arrival arrivaltime arrivals arrivalsec arrivalmin arrivalmi arrivaltimemin arrivaltimes"
          + " arrivalminutes 到達時間"),
  FRAME("file filename raster band frame"),
  TIME("seconds time t times timesec timemin minutes hours s sec min h");

  private final String names;

  FieldNames(String names) {
    this.names = names;
  }

  public int findIn(List<String> headers) {
    List<String> plain =
        headers.stream()
            .map(header -> normalise(header.replaceFirst("\\s*[(\\[（].*", "")))
            .toList();
    return Pattern.compile(" ")
        .splitAsStream(names)
        .mapToInt(plain::indexOf)
        .filter(index -> index >= 0)
        .findFirst()
        .orElse(Layer.NO_FIELD);
  }

  /** True for a header such as max_capacity, which contains one of the usual names. */
  boolean isContainedIn(String header) {
    return Pattern.compile(" ")
        .splitAsStream(names)
        .anyMatch(normalise(header).replace("county", "").replace("country", "")::contains);
  }

  public static int indexOf(String name, List<String> headers) {
    return headers.contains(name)
        ? headers.indexOf(name)
        : headers.stream().map(FieldNames::normalise).toList().indexOf(normalise(name));
  }

  /**
   * The name in lower case, without spaces and punctuation, and with full-width letters made
   * normal.
   */
  public static String normalise(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFKC)
        .toLowerCase(Locale.ROOT)
        .replaceAll("[^\\p{L}\\p{N}]", "");
  }
}
