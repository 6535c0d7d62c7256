/** Every subtype of IfcObjectDefinition in any schema. The build derives the list from web-ifc. */
export { default as OBJECT_CLASSES } from "./object-classes.generated.json";
