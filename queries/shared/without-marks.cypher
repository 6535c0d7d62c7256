// Takes out of a text the blanks and marks that people leave out when they type a tag.
// @piece without-marks(text)
replace(replace(replace(replace(replace(<text>, ' ', ''), '-', ''), '.', ''), '_', ''), '/', '')
