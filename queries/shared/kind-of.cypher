// Gives element, space, type, system or group, and null for any other object.
// @piece kind-of(node)
CASE WHEN 'IfcElement' IN labels(<node>) THEN 'element' WHEN @is-space(<node>) THEN 'space'
  WHEN 'IfcTypeObject' IN labels(<node>) THEN 'type' WHEN @is-system(<node>) THEN 'system'
  WHEN 'IfcGroup' IN labels(<node>) THEN 'group' END
