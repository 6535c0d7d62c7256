// Gives room, outdoor, part, outline or excluded. What has no kind counts as a room does.
// @piece floor-kind(node)
coalesce(<node>.floorKind, 'room')
