package highground.building.inundation;

import com.fasterxml.jackson.annotation.JsonProperty;
import highground.formats.layer.Layer;

/**
 * The user's options for how a flood's files say where the water is, and how deep. An empty field
 * name means a field with a usual name, and {@link Layer#NONE} means no field.
 *
 * @param depthField the polygons' field of depths or classes
 * @param wetField the polygons' field that says wet or dry
 * @param classes the depth of each class, as in {@code 1=0.5,2=1-3}. It is empty if the user has
 *     not said, and {@link Layer#NONE} if the values are no classes
 */
public record DepthCoding(
    @JsonProperty("depthField") String depthField,
    @JsonProperty("wetField") String wetField,
    @JsonProperty("classes") String classes) {
  public static final DepthCoding FROM_FILES = new DepthCoding("", "", "");

  static final String FROM_FILES_JSON = "{\"depthField\":\"\",\"wetField\":\"\",\"classes\":\"\"}";

  public DepthCoding {
    DepthClasses.parse(classes);
  }

  DepthClasses depthClasses() {
    return DepthClasses.parse(classes);
  }
}
