// Gives a number as a float, and null for a text or a list.
// @piece as-number(value)
CASE WHEN <value> IS :: INTEGER | FLOAT THEN toFloat(<value>) END
