package org.folga.core.internal.notation;

/** The meanings that a word of {@code words.txt} can have, besides units and characteristics. */
enum Term {
  DIAMETER,
  RADIUS,
  SPHERICAL_RADIUS,
  SPHERICAL_DIAMETER,
  SQUARE,
  CHAMFER,
  DEPTH,
  /** Says how the hole is made, like a counterbore. */
  HOLE_FORM,
  /** Before or after its figure. */
  AT_MOST,
  /** Before or after its figure. */
  AT_LEAST,
  AT_MOST_BEFORE,
  AT_LEAST_BEFORE,
  AT_MOST_AFTER,
  AT_LEAST_AFTER,
  /** Stands between two limits. */
  RANGE,
  REFERENCE,
  BASIC,
  /** Follows a count. */
  PLACES,
  /** Changes no limit. */
  REMARK,
  /** A parameter such as Ra. */
  ROUGHNESS,
  /** May stand before a parameter of roughness. */
  FINISH,
  MAXIMUM_MATERIAL,
  LEAST_MATERIAL,
  REGARDLESS,
  /** Follows the zone of a frame, and does not change its width. */
  FRAME_SYMBOL,
  /** May stand before the datums of a frame. */
  DATUM_LEAD
}
