/** The bundler gives an HTML file as its text. */
declare module "*.html" {
	const markup: string;
	export default markup;
}
