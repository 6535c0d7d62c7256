/**
 * What a connection carries. `pipe` is any piped supply but fuel, such as water, steam or refrigerant. `signal` is a cable
 * that is stated to carry data or control, and so no power.
 */
export type Medium = "pipe" | "fuel" | "air" | "drain" | "power" | "signal";

/** Each list of media names the likeliest first. */
export const MEDIA: Medium[] = ["pipe", "fuel", "air", "drain", "power", "signal"];
export const IN_PIPES: Medium[] = ["pipe", "fuel", "drain"];
export const IN_CABLES: Medium[] = ["power", "signal"];

/** By IfcDistributionPortTypeEnum. */
const BY_PORT_TYPE: Record<string, Medium[]> = {
  PIPE: IN_PIPES,
  DUCT: ["air"],
  CABLE: IN_CABLES,
  CABLECARRIER: IN_CABLES,
  WIRELESS: ["signal"],
};

/** The values of IfcDistributionSystemEnum that tell a medium. */
const SYSTEM_TYPES: Record<Medium, string> = {
  pipe: "CHEMICAL CHILLEDWATER COMPRESSEDAIR CONDENSERWATER DOMESTICCOLDWATER DOMESTICHOTWATER FIREPROTECTION HEATING REFRIGERATION VACUUM WATERSUPPLY",
  fuel: "FUEL GAS OIL",
  air: "AIRCONDITIONING EXHAUST VENTILATION",
  drain: "DRAINAGE RAINWATER SEWAGE STORMWATER VENT WASTEWATER",
  power: "CATENARY_SYSTEM ELECTRICAL LIGHTING OVERHEAD_CONTACTLINE_SYSTEM POWERGENERATION RETURN_CIRCUIT",
  signal:
    "AUDIOVISUAL COMMUNICATION CONTROL DATA EARTHING ELECTROACOUSTIC FIXEDTRANSMISSIONNETWORK LIGHTNINGPROTECTION MOBILENETWORK MONITORINGSYSTEM OPERATIONALTELEPHONYSYSTEM SECURITY SIGNAL TELEPHONE TV",
};
const BY_SYSTEM_TYPE = new Map(
  MEDIA.flatMap((medium) => SYSTEM_TYPES[medium].split(" ").map((type): [string, Medium[]] => [type, [medium]])),
);

/** Keeps the candidates that the evidence allows. Evidence that allows none of them is weaker than theirs, and is ignored. */
export function narrow(candidates: Medium[], evidence: Medium[]): Medium[] {
  const allowed = candidates.filter((medium) => evidence.includes(medium));
  return allowed.length > 0 && allowed.length < candidates.length ? allowed : candidates;
}

/** Lists the media that a system of this PredefinedType may carry. */
export const mediaOfSystem = (systemType: string | undefined): Medium[] =>
  BY_SYSTEM_TYPE.get(systemType ?? "") ?? MEDIA;

/** Lists the media that a port may carry. Its own type comes first: a boiler's cable belongs to the heating, and is no pipe. */
export function mediaOfPort(predefinedType: string | undefined, systemType: string | undefined): Medium[] {
  return narrow(BY_PORT_TYPE[predefinedType ?? ""] ?? MEDIA, mediaOfSystem(systemType));
}
