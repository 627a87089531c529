package highground.flood;

/**
 * What a study keeps of a series of depth rasters.
 *
 * @param closingDepthMetres water this deep stops a walker
 */
public record Water(
    double closingDepthMetres, Arrivals arrivals, StreetDepths streets, DepthPictures pictures) {}
