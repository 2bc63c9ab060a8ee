/** The sidebar panel: the frame around the views, and the page's ties to Home Assistant. */

import { mdiMenu, mdiRedo, mdiUndo } from "@mdi/js";
import { html, LitElement, nothing, unsafeCSS } from "lit";
import { customElement, property, state } from "lit/decorators.js";
import { tagOf } from "./draw/tags";
import { Api } from "./state/api";
import type { Choices, Saved, Status } from "./state/api";
import { App } from "./state/app";
import { followLink } from "./state/arrival";
import type { Hass } from "./state/hass";
import { guardLinks, guardUnload } from "./state/leaving";
import { keepLinked } from "./state/link";
import { save } from "./state/saving";
import styles from "./styles/index.css?inline";
import { button, iconButton } from "./ui/controls/buttons";
import { focusRefused } from "./ui/controls/fields";
import { openedDialog } from "./ui/dialogs";
import { dock } from "./ui/map/dock";
import { notice, notices, questionDialog } from "./ui/notices";
import { VIEWS } from "./ui/views";
import type { View } from "./ui/views";

// Home Assistant discards a panel on navigation, on a restart and after a while in the background.
let app: App | undefined;
const dirty = () => app?.editor.dirty ?? false;
guardUnload(dirty);

@customElement("ws28xx-panel")
export class Panel extends LitElement {
  static override styles = unsafeCSS(styles);

  @property({ attribute: false }) hass?: Hass;
  @property({ attribute: false }) narrow = false;
  @state() private view: View = VIEWS[0];
  @state() private offline = "";
  private linked = false;
  private choices?: Choices;
  /** What had the focus before a dialog took it. */
  private opener?: Element | null;
  private stops: (() => void)[] = [];

  override connectedCallback(): void {
    super.connectedCallback();
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    for (const stop of this.stops.splice(0)) stop();
    this.setLinked(false);
  }

  protected override willUpdate(): void {
    if (!this.hass || !this.isConnected) return;
    app?.setHass(this.hass);
    if (!this.stops.length) this.start(app?.api ?? new Api(this.hass));
    if (app?.opened) this.opener ??= this.shadowRoot?.activeElement;
  }

  protected override updated(): void {
    if (app?.opened) return;
    if (this.opener instanceof HTMLElement) this.opener.focus({ preventScroll: true });
    this.opener = undefined;
  }

  private start(api: Api): void {
    const listening = new AbortController();
    const { signal } = listening;
    document.addEventListener("visibilitychange", () => this.setLinked(this.linked), { signal });
    window.addEventListener("keydown", (event) => this.shortcut(event), { signal });
    this.stops = [
      () => listening.abort(),
      guardLinks(dirty),
      keepLinked(api, {
        opened: (choices) => (this.choices = choices),
        heard: (event) => this.hear(api, event),
        lost: (why) => {
          this.offline = why;
          if (app) app.status = undefined;
          this.setLinked(false);
        },
      }),
    ];
    if (app) this.follow(app);
  }

  private follow(followed: App): void {
    this.stops.push(followed.changed.listen(() => this.requestUpdate()));
  }

  private setLinked(linked: boolean): void {
    this.linked = linked;
    app?.setWatched(linked && !document.hidden);
  }

  private hear(api: Api, event: Saved | Status): void {
    if (event.type === "status") {
      if (app) app.status = event;
      app?.statusChanged.emit();
    } else if (this.choices) {
      if (!app) this.follow((app = new App(api, this.choices, event)));
      app.choices = this.choices;
      app.editor.receive(event);
      for (const { id } of event.layout.segments) tagOf(id);
      this.offline = "";
      this.setLinked(true);
      followLink(app);
      app.statusChanged.emit();
    }
  }

  private shortcut(event: KeyboardEvent): void {
    const path = event.composedPath();
    const ours = path.includes(this) || path[0] === document.body;
    if (!app || !ours || app.question || app.opened) return;
    const field = path[0] instanceof HTMLInputElement && path[0].type === "text" ? path[0] : null;
    const key = (event.ctrlKey || event.metaKey ? "^" : "") + event.key.toLowerCase();
    if (key === "^s") {
      field?.blur();
      void this.save();
    } else if (field) return;
    else if (key === "^z") this.travel(event.shiftKey ? "redo" : "undo");
    else if (key === "^y") this.travel("redo");
    else if (key === "escape")
      app.select(app.selection.shown ? { light: app.selection.light } : {});
    else return;
    event.preventDefault();
  }

  private travel(way: "undo" | "redo"): void {
    app?.update(() => app?.editor.history[way]());
  }

  private async save(): Promise<void> {
    // A field that was just left has yet to show whether it was refused.
    await this.updateComplete;
    if (app && !focusRefused(this.renderRoot)) await save(app);
  }

  private show(view: View): void {
    this.view = view;
    this.renderRoot.querySelector("main")?.scrollTo(0, 0);
    app?.select({ light: app.selection.light });
  }

  private toolbar() {
    const history = app?.editor.history;
    const toggleMenu = () =>
      this.dispatchEvent(new Event("hass-toggle-menu", { bubbles: true, composed: true }));
    const menu = this.narrow || this.hass?.dockedSidebar === "always_hidden";
    return html`<header>
      ${menu ? iconButton("Sidebar", mdiMenu, toggleMenu) : nothing}
      <h1>LED strips</h1>
      <nav aria-label="Views">
        ${VIEWS.map(
          (view) =>
            html`<button aria-current=${view === this.view} @click=${() => this.show(view)}>
              ${view.name}
            </button>`,
        )}
      </nav>
      ${iconButton("Undo", mdiUndo, () => this.travel("undo"), !history?.canUndo)}
      ${iconButton("Redo", mdiRedo, () => this.travel("redo"), !history?.canRedo)}
      ${button(app?.saving ? "Saving…" : "Save", () => this.save(), { kind: "primary", disabled: !dirty() || app?.saving })}
    </header>`;
  }

  protected override render() {
    const kept = dirty() ? " Your edits are kept." : "";
    return html`${this.toolbar()}
      <main>${app ? this.view.render(app) : html`<p class="welcome muted">Loading…</p>`}</main>
      <footer>
        ${this.offline ? notice("warn", `${this.offline} Reconnecting…${kept}`) : nothing}
        ${app ? [notices(app), dock(app)] : nothing}
      </footer>
      ${app?.opened ? openedDialog(app, app.opened) : nothing}
      ${app?.question ? questionDialog(app.question) : nothing}`;
  }
}
