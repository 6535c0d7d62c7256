// Adds up the area of each `room` of a group of uses. The empty text stands for no use.
// @piece area-used-as(useGroup)
toFloat(sum(CASE WHEN coalesce(room.useGroup, '') = <useGroup> THEN room.area END))
