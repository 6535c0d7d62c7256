// Gives a part as a percentage, and null where the whole is nothing.
// @piece percent(part, whole)
100.0 * <part> / nullIf(<whole>, 0)
