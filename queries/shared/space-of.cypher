// Gives the room that an object is located in, else the space that contains it or its whole, else null.
// @piece space-of(object)
coalesce(@room-of(<object>),
  head([(<object>)-[:CONTAINED_IN]->(_space) WHERE 'IfcSpace' IN labels(_space) | _space]),
  head([(<object>)-[:PART_OF]->()-[:CONTAINED_IN]->(_space) WHERE 'IfcSpace' IN labels(_space) | _space]))
