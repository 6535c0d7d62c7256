// Tells whether a leak of an element floods a medium. A connection whose medium is not known fits any.
// @piece leaks-in(element, medium)
coalesce(<medium> IN <element>.networkLeakMedia, true)
