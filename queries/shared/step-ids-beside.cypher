// Lists the step ids of those rooms that are in the same model as one room.
// @piece step-ids-beside(rooms, room)
[_other IN <rooms> WHERE _other.revision = <room>.revision | _other.stepId]
