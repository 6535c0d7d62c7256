// Lists the circuits that an element is directly in. Revit exports a circuit as an electrical system.
// @piece circuits-of(element)
[(<element>)-[:MEMBER_OF {depth: 1}]->(_circuit) WHERE _circuit.panelKey IS NOT NULL OR _circuit.predefinedType = 'ELECTRICAL'
  OR _circuit.ifcClass IN ['IfcElectricalCircuit', 'IfcDistributionCircuit'] | _circuit]
