import type { Cascade, Overrides, StyledPage } from "../../../../support/css/cascade/cascade.js";
import type { Example } from "../../../../support/css/selector/examples.js";
import type { StyleRule } from "../../../../support/css/sheet/rules.js";
import type { Property, PropertyReader } from "./property.js";
import type { Switch } from "./switches.js";

/** A stylesheet's custom properties on one page. It stores only those that differ from its parent's. */
export class SheetTheme {
	/** Whether an earlier theme has the same colours. */
	isTwin = false;
	/** By name, with its dashes. `undefined` is a property that the parent has and this page has not. */
	readonly changed = new Map<string, Property | undefined>();

	constructor(
		public name: string,
		readonly kind: Switch["kind"],
		readonly levels: Example,
		readonly page: StyledPage,
		readonly parent: SheetTheme | undefined,
		private readonly cascade: Cascade,
		private readonly read: PropertyReader,
	) {
		const valueOf = this.under(undefined);
		for (const property of parent ? cascade.namesThatDiffer(page, parent.page) : cascade.names) {
			const [value, before] = [
				property.startsWith("--") ? valueOf(property) : undefined,
				parent?.get(property),
			];
			if (value?.text !== before?.text || value?.declaration !== before?.declaration) {
				this.changed.set(property, value);
			}
		}
	}

	get(name: string): Property | undefined {
		return this.changed.has(name) ? this.changed.get(name) : this.parent?.get(name);
	}

	/** Every property that has a value here, the parent's first. */
	all(): Map<string, Property> {
		const all = this.parent?.all() ?? new Map<string, Property>();
		this.changed.forEach((value, name) => (value ? all.set(name, value) : all.delete(name)));
		return all;
	}

	/** Reads the properties as they would be if some blocks had other values. */
	under(overrides: Overrides | undefined): (name: string) => Property | undefined {
		const computer = this.cascade.compute(this.page, overrides);
		return name => this.read(computer, this.page.chain.length - 1, name);
	}

	/** The side that `light-dark()` takes. */
	get scheme(): "light" | "dark" {
		return this.cascade.compute(this.page).schemeAt(this.page.chain.length - 1);
	}

	applies(rule: StyleRule): boolean {
		return this.page.matches.some(matches => matches.has(rule));
	}

	get rules(): StyleRule[] {
		return [...new Set(this.page.matches.flatMap(matches => [...matches.keys()]))];
	}

	/** The rules that apply here and not in the parent. */
	get ownRules(): StyleRule[] {
		return this.rules.filter(rule => !this.parent?.applies(rule));
	}
}
