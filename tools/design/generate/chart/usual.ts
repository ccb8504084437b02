/** The series for white and `#0a0a0a`, each as its light and its dark colour. `npm run fit:palette` finds them. */
export const USUAL_SERIES: string[][] = [
	["#2e63d1", "#6a82f4"],
	["#cf6f05", "#f89a09"],
	["#1da390", "#0fceb3"],
	["#933855", "#bf4a74"],
	["#804d85", "#b26ea7"],
	["#779b65", "#9dcf83"],
	["#c03b29", "#e86032"],
	["#9c84d4", "#d5adfd"],
	["#107d42", "#19a860"],
	["#c458a5", "#df85c9"],
	["#7771e5", "#9799fa"],
	["#b7565e", "#d9788c"],
];
