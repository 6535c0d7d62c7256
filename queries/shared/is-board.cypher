// Tells whether an element is a distribution board, by its class or its type.
// @piece is-board(element)
any(_class IN [<element>.ifcClass, <element>.typeClass] WHERE _class =~ 'Ifc(Electric)?Distribution(Board|Point)(Type)?')
