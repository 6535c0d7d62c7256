// Lists the other rooms that are about as near to an element as its own.
// @piece rivals-of(element)
[(<element>)-[:LOCATED_IN {isRival: true}]->(_rival) | _rival]
