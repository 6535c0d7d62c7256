// Gives the room that a distribution element is located in, or null. A rival is a second room that is about as near.
// @piece room-of(element)
head([(<element>)-[_located:LOCATED_IN]->(_room) WHERE _located.isRival IS NULL | _room])
