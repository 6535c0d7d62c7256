// Gives the columns `systems` and `systemsHow` for what systems-of has listed.
// @piece system-columns(systems)
[_pair IN <systems> | _pair[0]] AS systems, [_pair IN <systems> | _pair[1]] AS systemsHow
