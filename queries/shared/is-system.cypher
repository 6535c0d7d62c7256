// Tells whether a node is a system. IFC4 counts a zone as one, and nobody else does.
// @piece is-system(node)
('IfcSystem' IN labels(<node>) AND NOT 'IfcZone' IN labels(<node>))
