// Fengari's modules require each other in a cycle that only closes properly when it is entered here.
import "fengari/src/lapi.js";
