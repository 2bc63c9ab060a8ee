var e=`M19,6.41L17.59,5L12,10.59L6.41,5L5,6.41L10.59,12L5,17.59L6.41,19L12,13.41L17.59,19L19,17.59L13.41,12L19,6.41Z`,t=`M12,8A4,4 0 0,1 16,12A4,4 0 0,1 12,16A4,4 0 0,1 8,12A4,4 0 0,1 12,8M12,10A2,2 0 0,0 10,12A2,2 0 0,0 12,14A2,2 0 0,0 14,12A2,2 0 0,0 12,10M10,22C9.75,22 9.54,21.82 9.5,21.58L9.13,18.93C8.5,18.68 7.96,18.34 7.44,17.94L4.95,18.95C4.73,19.03 4.46,18.95 4.34,18.73L2.34,15.27C2.21,15.05 2.27,14.78 2.46,14.63L4.57,12.97L4.5,12L4.57,11L2.46,9.37C2.27,9.22 2.21,8.95 2.34,8.73L4.34,5.27C4.46,5.05 4.73,4.96 4.95,5.05L7.44,6.05C7.96,5.66 8.5,5.32 9.13,5.07L9.5,2.42C9.54,2.18 9.75,2 10,2H14C14.25,2 14.46,2.18 14.5,2.42L14.87,5.07C15.5,5.32 16.04,5.66 16.56,6.05L19.05,5.05C19.27,4.96 19.54,5.05 19.66,5.27L21.66,8.73C21.79,8.95 21.73,9.22 21.54,9.37L19.43,11L19.5,12L19.43,13L21.54,14.63C21.73,14.78 21.79,15.05 21.66,15.27L19.66,18.73C19.54,18.95 19.27,19.04 19.05,18.95L16.56,17.95C16.04,18.34 15.5,18.68 14.87,18.93L14.5,21.58C14.46,21.82 14.25,22 14,22H10M11.25,4L10.88,6.61C9.68,6.86 8.62,7.5 7.85,8.39L5.44,7.35L4.69,8.65L6.8,10.2C6.4,11.37 6.4,12.64 6.8,13.8L4.68,15.36L5.43,16.66L7.86,15.62C8.63,16.5 9.68,17.14 10.87,17.38L11.24,20H12.76L13.13,17.39C14.32,17.14 15.37,16.5 16.14,15.62L18.57,16.66L19.32,15.36L17.2,13.81C17.6,12.64 17.6,11.37 17.2,10.2L19.31,8.65L18.56,7.35L16.15,8.39C15.38,7.5 14.32,6.86 13.12,6.62L12.75,4H11.25Z`,n=`M19,21H8V7H19M19,5H8A2,2 0 0,0 6,7V21A2,2 0 0,0 8,23H19A2,2 0 0,0 21,21V7A2,2 0 0,0 19,5M16,1H4A2,2 0 0,0 2,3V17H4V3H16V1Z`,r=`M19,3L13,9L15,11L22,4V3M12,12.5A0.5,0.5 0 0,1 11.5,12A0.5,0.5 0 0,1 12,11.5A0.5,0.5 0 0,1 12.5,12A0.5,0.5 0 0,1 12,12.5M6,20A2,2 0 0,1 4,18C4,16.89 4.9,16 6,16A2,2 0 0,1 8,18C8,19.11 7.1,20 6,20M6,8A2,2 0 0,1 4,6C4,4.89 4.9,4 6,4A2,2 0 0,1 8,6C8,7.11 7.1,8 6,8M9.64,7.64C9.87,7.14 10,6.59 10,6A4,4 0 0,0 6,2A4,4 0 0,0 2,6A4,4 0 0,0 6,10C6.59,10 7.14,9.87 7.64,9.64L10,12L7.64,14.36C7.14,14.13 6.59,14 6,14A4,4 0 0,0 2,18A4,4 0 0,0 6,22A4,4 0 0,0 10,18C10,17.41 9.87,16.86 9.64,16.36L12,14L19,21H22V20L9.64,7.64Z`,i=`M6,19A2,2 0 0,0 8,21H16A2,2 0 0,0 18,19V7H6V19M8,9H16V19H8V9M15.5,4L14.5,3H9.5L8.5,4H5V6H19V4H15.5Z`,a=`M8,5.14V19.14L19,12.14L8,5.14Z`,o=`M19,13H13V19H11V13H5V11H11V5H13V11H19V13Z`,s=`M9,16V10H5L12,3L19,10H15V16H9M5,20V18H19V20H5Z`,c=globalThis,l=c.ShadowRoot&&(c.ShadyCSS===void 0||c.ShadyCSS.nativeShadow)&&`adoptedStyleSheets`in Document.prototype&&`replace`in CSSStyleSheet.prototype,u=Symbol(),d=new WeakMap,f=class{constructor(e,t,n){
/**
* @license
* Copyright 2019 Google LLC
* SPDX-License-Identifier: BSD-3-Clause
*/
if(this._$cssResult$=!0,n!==u)throw Error("CSSResult is not constructable. Use `unsafeCSS` or `css` instead.");this.cssText=e,this.t=t}get styleSheet(){let e=this.o,t=this.t;if(l&&e===void 0){let n=t!==void 0&&t.length===1;n&&(e=d.get(t)),e===void 0&&((this.o=e=new CSSStyleSheet).replaceSync(this.cssText),n&&d.set(t,e))}return e}toString(){return this.cssText}},p=e=>new f(typeof e==`string`?e:e+``,void 0,u),m=(e,t)=>{if(l)e.adoptedStyleSheets=t.map(e=>e instanceof CSSStyleSheet?e:e.styleSheet);else for(let n of t){let t=document.createElement(`style`),r=c.litNonce;r!==void 0&&t.setAttribute(`nonce`,r),t.textContent=n.cssText,e.appendChild(t)}},ee=l?e=>e:e=>e instanceof CSSStyleSheet?(e=>{let t=``;for(let n of e.cssRules)t+=n.cssText;return p(t)})(e):e,{is:te,defineProperty:ne,getOwnPropertyDescriptor:re,getOwnPropertyNames:ie,getOwnPropertySymbols:ae,getPrototypeOf:oe}=Object,se=globalThis,ce=se.trustedTypes,le=ce?ce.emptyScript:``,ue=se.reactiveElementPolyfillSupport,de=(e,t)=>e,fe={toAttribute(e,t){
/**
* @license
* Copyright 2017 Google LLC
* SPDX-License-Identifier: BSD-3-Clause
*/
switch(t){case Boolean:e=e?le:null;break;case Object:case Array:e=e==null?e:JSON.stringify(e)}return e},fromAttribute(e,t){let n=e;switch(t){case Boolean:n=e!==null;break;case Number:n=e===null?null:Number(e);break;case Object:case Array:try{n=JSON.parse(e)}catch{n=null}}return n}},pe=(e,t)=>!te(e,t),me={attribute:!0,type:String,converter:fe,reflect:!1,useDefault:!1,hasChanged:pe};Symbol.metadata??=Symbol(`metadata`),se.litPropertyMetadata??=new WeakMap;var he=class extends HTMLElement{static addInitializer(e){this._$Ei(),(this.l??=[]).push(e)}static get observedAttributes(){return this.finalize(),this._$Eh&&[...this._$Eh.keys()]}static createProperty(e,t=me){if(t.state&&(t.attribute=!1),this._$Ei(),this.prototype.hasOwnProperty(e)&&((t=Object.create(t)).wrapped=!0),this.elementProperties.set(e,t),!t.noAccessor){let n=Symbol(),r=this.getPropertyDescriptor(e,n,t);r!==void 0&&ne(this.prototype,e,r)}}static getPropertyDescriptor(e,t,n){let{get:r,set:i}=re(this.prototype,e)??{get(){return this[t]},set(e){this[t]=e}};return{get:r,set(t){let a=r?.call(this);i?.call(this,t),this.requestUpdate(e,a,n)},configurable:!0,enumerable:!0}}static getPropertyOptions(e){return this.elementProperties.get(e)??me}static _$Ei(){if(this.hasOwnProperty(de(`elementProperties`)))return;let e=oe(this);e.finalize(),e.l!==void 0&&(this.l=[...e.l]),this.elementProperties=new Map(e.elementProperties)}static finalize(){if(this.hasOwnProperty(de(`finalized`)))return;if(this.finalized=!0,this._$Ei(),this.hasOwnProperty(de(`properties`))){let e=this.properties,t=[...ie(e),...ae(e)];for(let n of t)this.createProperty(n,e[n])}let e=this[Symbol.metadata];if(e!==null){let t=litPropertyMetadata.get(e);if(t!==void 0)for(let[e,n]of t)this.elementProperties.set(e,n)}this._$Eh=new Map;for(let[e,t]of this.elementProperties){let n=this._$Eu(e,t);n!==void 0&&this._$Eh.set(n,e)}this.elementStyles=this.finalizeStyles(this.styles)}static finalizeStyles(e){let t=[];if(Array.isArray(e)){let n=new Set(e.flat(1/0).reverse());for(let e of n)t.unshift(ee(e))}else e!==void 0&&t.push(ee(e));return t}static _$Eu(e,t){let n=t.attribute;return!1===n?void 0:typeof n==`string`?n:typeof e==`string`?e.toLowerCase():void 0}constructor(){super(),this._$Ep=void 0,this.isUpdatePending=!1,this.hasUpdated=!1,this._$Em=null,this._$Ev()}_$Ev(){this._$ES=new Promise(e=>this.enableUpdating=e),this._$AL=new Map,this._$E_(),this.requestUpdate(),this.constructor.l?.forEach(e=>e(this))}addController(e){(this._$EO??=new Set).add(e),this.renderRoot!==void 0&&this.isConnected&&e.hostConnected?.()}removeController(e){this._$EO?.delete(e)}_$E_(){let e=new Map,t=this.constructor.elementProperties;for(let n of t.keys())this.hasOwnProperty(n)&&(e.set(n,this[n]),delete this[n]);e.size>0&&(this._$Ep=e)}createRenderRoot(){let e=this.shadowRoot??this.attachShadow(this.constructor.shadowRootOptions);return m(e,this.constructor.elementStyles),e}connectedCallback(){this.renderRoot??=this.createRenderRoot(),this.enableUpdating(!0),this._$EO?.forEach(e=>e.hostConnected?.())}enableUpdating(e){}disconnectedCallback(){this._$EO?.forEach(e=>e.hostDisconnected?.())}attributeChangedCallback(e,t,n){this._$AK(e,n)}_$ET(e,t){let n=this.constructor.elementProperties.get(e),r=this.constructor._$Eu(e,n);if(r!==void 0&&!0===n.reflect){let i=(n.converter?.toAttribute===void 0?fe:n.converter).toAttribute(t,n.type);this._$Em=e,i==null?this.removeAttribute(r):this.setAttribute(r,i),this._$Em=null}}_$AK(e,t){let n=this.constructor,r=n._$Eh.get(e);if(r!==void 0&&this._$Em!==r){let e=n.getPropertyOptions(r),i=typeof e.converter==`function`?{fromAttribute:e.converter}:e.converter?.fromAttribute===void 0?fe:e.converter;this._$Em=r;let a=i.fromAttribute(t,e.type);this[r]=a??this._$Ej?.get(r)??a,this._$Em=null}}requestUpdate(e,t,n,r=!1,i){if(e!==void 0){let a=this.constructor;if(!1===r&&(i=this[e]),n??=a.getPropertyOptions(e),!((n.hasChanged??pe)(i,t)||n.useDefault&&n.reflect&&i===this._$Ej?.get(e)&&!this.hasAttribute(a._$Eu(e,n))))return;this.C(e,t,n)}!1===this.isUpdatePending&&(this._$ES=this._$EP())}C(e,t,{useDefault:n,reflect:r,wrapped:i},a){n&&!(this._$Ej??=new Map).has(e)&&(this._$Ej.set(e,a??t??this[e]),!0!==i||a!==void 0)||(this._$AL.has(e)||(this.hasUpdated||n||(t=void 0),this._$AL.set(e,t)),!0===r&&this._$Em!==e&&(this._$Eq??=new Set).add(e))}async _$EP(){this.isUpdatePending=!0;try{await this._$ES}catch(e){Promise.reject(e)}let e=this.scheduleUpdate();return e!=null&&await e,!this.isUpdatePending}scheduleUpdate(){return this.performUpdate()}performUpdate(){if(!this.isUpdatePending)return;if(!this.hasUpdated){if(this.renderRoot??=this.createRenderRoot(),this._$Ep){for(let[e,t]of this._$Ep)this[e]=t;this._$Ep=void 0}let e=this.constructor.elementProperties;if(e.size>0)for(let[t,n]of e){let{wrapped:e}=n,r=this[t];!0!==e||this._$AL.has(t)||r===void 0||this.C(t,void 0,n,r)}}let e=!1,t=this._$AL;try{(e=this.shouldUpdate(t))?(this.willUpdate(t),this._$EO?.forEach(e=>e.hostUpdate?.()),this.update(t)):this._$EM()}catch(t){throw e=!1,this._$EM(),t}e&&this._$AE(t)}willUpdate(e){}_$AE(e){this._$EO?.forEach(e=>e.hostUpdated?.()),this.hasUpdated||(this.hasUpdated=!0,this.firstUpdated(e)),this.updated(e)}_$EM(){this._$AL=new Map,this.isUpdatePending=!1}get updateComplete(){return this.getUpdateComplete()}getUpdateComplete(){return this._$ES}shouldUpdate(e){return!0}update(e){this._$Eq&&=this._$Eq.forEach(e=>this._$ET(e,this[e])),this._$EM()}updated(e){}firstUpdated(e){}};he.elementStyles=[],he.shadowRootOptions={mode:`open`},he[de(`elementProperties`)]=new Map,he[de(`finalized`)]=new Map,ue?.({ReactiveElement:he}),(se.reactiveElementVersions??=[]).push(`2.1.2`);
/**
* @license
* Copyright 2017 Google LLC
* SPDX-License-Identifier: BSD-3-Clause
*/
var ge=globalThis,_e=e=>e,et=ge.trustedTypes,tt=et?et.createPolicy(`lit-html`,{createHTML:e=>e}):void 0,nt=`$lit$`,h=`lit$${Math.random().toFixed(9).slice(2)}$`,rt=`?`+h,it=`<${rt}>`,g=document,at=()=>g.createComment(``),ot=e=>e===null||typeof e!=`object`&&typeof e!=`function`,st=Array.isArray,ct=e=>st(e)||typeof e?.[Symbol.iterator]==`function`,lt=`[ 	
\f\r]`,ut=/<(?:(!--|\/[^a-zA-Z])|(\/?[a-zA-Z][^>\s]*)|(\/?$))/g,dt=/-->/g,ft=/>/g,_=RegExp(`>|${lt}(?:([^\\s"'>=/]+)(${lt}*=${lt}*(?:[^ 	
\r"'\`<>=]|("|')|))|$)`,`g`),pt=/'/g,mt=/"/g,ht=/^(?:script|style|textarea|title)$/i,v=(e=>(t,...n)=>({_$litType$:e,strings:t,values:n}))(1),y=Symbol.for(`lit-noChange`),b=Symbol.for(`lit-nothing`),gt=new WeakMap,x=g.createTreeWalker(g,129);function _t(e,t){if(!st(e)||!e.hasOwnProperty(`raw`))throw Error(`invalid template strings array`);return tt===void 0?t:tt.createHTML(t)}var en=(e,t)=>{let n=e.length-1,r=[],i,a=t===2?`<svg>`:t===3?`<math>`:``,o=ut;for(let t=0;t<n;t++){let n=e[t],s,c,l=-1,u=0;for(;u<n.length&&(o.lastIndex=u,(c=o.exec(n))!==null);)u=o.lastIndex,o===ut?c[1]===`!--`?o=dt:c[1]===void 0?c[2]===void 0?c[3]!==void 0&&(o=_):(ht.test(c[2])&&(i=RegExp(`</`+c[2],`g`)),o=_):o=ft:o===_?c[0]===`>`?(o=i??ut,l=-1):c[1]===void 0?l=-2:(l=o.lastIndex-c[2].length,s=c[1],o=c[3]===void 0?_:c[3]===`"`?mt:pt):o===mt||o===pt?o=_:o===dt||o===ft?o=ut:(o=_,i=void 0);let d=o===_&&e[t+1].startsWith(`/>`)?` `:``;a+=o===ut?n+it:l>=0?(r.push(s),n.slice(0,l)+nt+n.slice(l)+h+d):n+h+(l===-2?t:d)}return[_t(e,a+(e[n]||`<?>`)+(t===2?`</svg>`:t===3?`</math>`:``)),r]},tn=class e{constructor({strings:t,_$litType$:n},r){let i;this.parts=[];let a=0,o=0,s=t.length-1,c=this.parts,[l,u]=en(t,n);if(this.el=e.createElement(l,r),x.currentNode=this.el.content,n===2||n===3){let e=this.el.content.firstChild;e.replaceWith(...e.childNodes)}for(;(i=x.nextNode())!==null&&c.length<s;){if(i.nodeType===1){if(i.hasAttributes())for(let e of i.getAttributeNames())if(e.endsWith(nt)){let t=u[o++],n=i.getAttribute(e).split(h),r=/([.?@])?(.*)/.exec(t);c.push({type:1,index:a,name:r[2],strings:n,ctor:r[1]===`.`?sn:r[1]===`?`?cn:r[1]===`@`?ln:on}),i.removeAttribute(e)}else e.startsWith(h)&&(c.push({type:6,index:a}),i.removeAttribute(e));if(ht.test(i.tagName)){let e=i.textContent.split(h),t=e.length-1;if(t>0){i.textContent=et?et.emptyScript:``;for(let n=0;n<t;n++)i.append(e[n],at()),x.nextNode(),c.push({type:2,index:++a});i.append(e[t],at())}}}else if(i.nodeType===8){if(i.data===rt)c.push({type:2,index:a});else{let e=-1;for(;(e=i.data.indexOf(h,e+1))!==-1;)c.push({type:7,index:a}),e+=h.length-1}}a++}}static createElement(e,t){let n=g.createElement(`template`);return n.innerHTML=e,n}};function nn(e,t,n=e,r){if(t===y)return t;let i=r===void 0?n._$Cl:n._$Co?.[r],a=ot(t)?void 0:t._$litDirective$;return i?.constructor!==a&&(i?._$AO?.(!1),a===void 0?i=void 0:(i=new a(e))._$AT(e,n,r),r===void 0?n._$Cl=i:(n._$Co??=[])[r]=i),i!==void 0&&(t=nn(e,i._$AS(e,t.values),i,r)),t}var rn=class{constructor(e,t){this._$AV=[],this._$AN=void 0,this._$AD=e,this._$AM=t}get parentNode(){return this._$AM.parentNode}get _$AU(){return this._$AM._$AU}u(e){let{el:{content:t},parts:n}=this._$AD,r=(e?.creationScope??g).importNode(t,!0);x.currentNode=r;let i=x.nextNode(),a=0,o=0,s=n[0];for(;s!==void 0;){if(a===s.index){let t;s.type===2?t=new an(i,i.nextSibling,this,e):s.type===1?t=new s.ctor(i,s.name,s.strings,this,e):s.type===6&&(t=new un(i,this,e)),this._$AV.push(t),s=n[++o]}a!==s?.index&&(i=x.nextNode(),a++)}return x.currentNode=g,r}p(e){let t=0;for(let n of this._$AV)n!==void 0&&(n.strings===void 0?n._$AI(e[t]):(n._$AI(e,n,t),t+=n.strings.length-2)),t++}},an=class e{get _$AU(){return this._$AM?._$AU??this._$Cv}constructor(e,t,n,r){this.type=2,this._$AH=b,this._$AN=void 0,this._$AA=e,this._$AB=t,this._$AM=n,this.options=r,this._$Cv=r?.isConnected??!0}get parentNode(){let e=this._$AA.parentNode,t=this._$AM;return t!==void 0&&e?.nodeType===11&&(e=t.parentNode),e}get startNode(){return this._$AA}get endNode(){return this._$AB}_$AI(e,t=this){e=nn(this,e,t),ot(e)?e===b||e==null||e===``?(this._$AH!==b&&this._$AR(),this._$AH=b):e!==this._$AH&&e!==y&&this._(e):e._$litType$===void 0?e.nodeType===void 0?ct(e)?this.k(e):this._(e):this.T(e):this.$(e)}O(e){return this._$AA.parentNode.insertBefore(e,this._$AB)}T(e){this._$AH!==e&&(this._$AR(),this._$AH=this.O(e))}_(e){this._$AH!==b&&ot(this._$AH)?this._$AA.nextSibling.data=e:this.T(g.createTextNode(e)),this._$AH=e}$(e){let{values:t,_$litType$:n}=e,r=typeof n==`number`?this._$AC(e):(n.el===void 0&&(n.el=tn.createElement(_t(n.h,n.h[0]),this.options)),n);if(this._$AH?._$AD===r)this._$AH.p(t);else{let e=new rn(r,this),n=e.u(this.options);e.p(t),this.T(n),this._$AH=e}}_$AC(e){let t=gt.get(e.strings);return t===void 0&&gt.set(e.strings,t=new tn(e)),t}k(t){st(this._$AH)||(this._$AH=[],this._$AR());let n=this._$AH,r,i=0;for(let a of t)i===n.length?n.push(r=new e(this.O(at()),this.O(at()),this,this.options)):r=n[i],r._$AI(a),i++;i<n.length&&(this._$AR(r&&r._$AB.nextSibling,i),n.length=i)}_$AR(e=this._$AA.nextSibling,t){for(this._$AP?.(!1,!0,t);e!==this._$AB;){let t=_e(e).nextSibling;_e(e).remove(),e=t}}setConnected(e){this._$AM===void 0&&(this._$Cv=e,this._$AP?.(e))}},on=class{get tagName(){return this.element.tagName}get _$AU(){return this._$AM._$AU}constructor(e,t,n,r,i){this.type=1,this._$AH=b,this._$AN=void 0,this.element=e,this.name=t,this._$AM=r,this.options=i,n.length>2||n[0]!==``||n[1]!==``?(this._$AH=Array(n.length-1).fill(new String),this.strings=n):this._$AH=b}_$AI(e,t=this,n,r){let i=this.strings,a=!1;if(i===void 0)e=nn(this,e,t,0),(a=!ot(e)||e!==this._$AH&&e!==y)&&(this._$AH=e);else{let r=e,o,s;for(e=i[0],o=0;o<i.length-1;o++)(s=nn(this,r[n+o],t,o))===y&&(s=this._$AH[o]),a||=!ot(s)||s!==this._$AH[o],s===b?e=b:e!==b&&(e+=(s??``)+i[o+1]),this._$AH[o]=s}a&&!r&&this.j(e)}j(e){e===b?this.element.removeAttribute(this.name):this.element.setAttribute(this.name,e??``)}},sn=class extends on{constructor(){super(...arguments),this.type=3}j(e){this.element[this.name]=e===b?void 0:e}},cn=class extends on{constructor(){super(...arguments),this.type=4}j(e){this.element.toggleAttribute(this.name,!!e&&e!==b)}},ln=class extends on{constructor(e,t,n,r,i){super(e,t,n,r,i),this.type=5}_$AI(e,t=this){if((e=nn(this,e,t,0)??b)===y)return;let n=this._$AH,r=e===b&&n!==b||e.capture!==n.capture||e.once!==n.once||e.passive!==n.passive,i=e!==b&&(n===b||r);r&&this.element.removeEventListener(this.name,this,n),i&&this.element.addEventListener(this.name,this,e),this._$AH=e}handleEvent(e){typeof this._$AH==`function`?this._$AH.call(this.options?.host??this.element,e):this._$AH.handleEvent(e)}},un=class{constructor(e,t,n){this.element=e,this.type=6,this._$AN=void 0,this._$AM=t,this.options=n}get _$AU(){return this._$AM._$AU}_$AI(e){nn(this,e)}},dn={M:nt,P:h,A:rt,C:1,L:en,R:rn,D:ct,V:nn,I:an,H:on,N:cn,U:ln,B:sn,F:un};(0,ge.litHtmlPolyfillSupport)?.(tn,an),(ge.litHtmlVersions??=[]).push(`3.3.3`);var fn=(e,t,n)=>{let r=n?.renderBefore??t,i=r._$litPart$;if(i===void 0){let e=n?.renderBefore??null;r._$litPart$=i=new an(t.insertBefore(at(),e),e,void 0,n??{})}return i._$AI(e),i},pn=globalThis,mn=class extends he{constructor(){
/**
* @license
* Copyright 2017 Google LLC
* SPDX-License-Identifier: BSD-3-Clause
*/
super(...arguments),this.renderOptions={host:this},this._$Do=void 0}createRenderRoot(){let e=super.createRenderRoot();return this.renderOptions.renderBefore??=e.firstChild,e}update(e){let t=this.render();this.hasUpdated||(this.renderOptions.isConnected=this.isConnected),super.update(e),this._$Do=fn(t,this.renderRoot,this.renderOptions)}connectedCallback(){super.connectedCallback(),this._$Do?.setConnected(!0)}disconnectedCallback(){super.disconnectedCallback(),this._$Do?.setConnected(!1)}render(){return y}};mn._$litElement$=!0,mn.finalized=!0,pn.litElementHydrateSupport?.({LitElement:mn}),(0,pn.litElementPolyfillSupport)?.({LitElement:mn}),(pn.litElementVersions??=[]).push(`4.2.2`);
/**
* @license
* Copyright 2017 Google LLC
* SPDX-License-Identifier: BSD-3-Clause
*/
var S=e=>(t,n)=>{n===void 0?customElements.define(e,t):n.addInitializer(()=>{customElements.define(e,t)})},hn={attribute:!0,type:String,converter:fe,reflect:!1,hasChanged:pe},gn=(e=hn,t,n)=>{
/**
* @license
* Copyright 2017 Google LLC
* SPDX-License-Identifier: BSD-3-Clause
*/
let{kind:r,metadata:i}=n,a=globalThis.litPropertyMetadata.get(i);if(a===void 0&&globalThis.litPropertyMetadata.set(i,a=new Map),r===`setter`&&((e=Object.create(e)).wrapped=!0),a.set(n.name,e),r===`accessor`){let{name:r}=n;return{set(n){let i=t.get.call(this);t.set.call(this,n),this.requestUpdate(r,i,e,!0,n)},init(t){return t!==void 0&&this.C(r,void 0,e,t),t}}}if(r===`setter`){let{name:r}=n;return function(n){let i=this[r];t.call(this,n),this.requestUpdate(r,i,e,!0,n)}}throw Error(`Unsupported decorator location: `+r)};function C(e){return(t,n)=>typeof n==`object`?gn(e,t,n):((e,t,n)=>{let r=t.hasOwnProperty(n);return t.constructor.createProperty(n,e),r?Object.getOwnPropertyDescriptor(t,n):void 0})(e,t,n)}
/**
* @license
* Copyright 2017 Google LLC
* SPDX-License-Identifier: BSD-3-Clause
*/function w(e){return C({...e,state:!0,attribute:!1})}var _n=[`#7cc4ff`,`#8fdca4`,`#f7a8cd`,`#c3b1ff`,`#ffb591`,`#74dcd6`,`#d3df7f`],er=new Map;function tr(e){let t=er.get(e)??_n[er.size%_n.length]??``;return er.set(e,t),t}var nr=20971521,rr=3e6,ir=3,ar=(e,t)=>Object.assign(Error(e),{code:t});function T(e){let{message:t}=Object(e);return typeof t==`string`?t:`Home Assistant cannot be reached.`}function or(e){let{translation_key:t,code:n}=Object(e);return(t??n)===`stale_layout`}function sr(e){let{error:t,code:n}=Object(e);return(t?.code??n??e)===ir}var cr=({owner:e,label:t,cause:n},r)=>`${e&&e!==r?`${e}, `:``}${t}: ${n}`,lr=class{constructor(e){this.hass=e,this.checks=()=>this.ask(`checks`),this.swatch=e=>this.ask(`swatch`,{stops:e}),this.clip=(e,t)=>this.ask(`clip`,{...e,start_s:t}),this.frames=()=>this.ask(`frames`),this.wiring=e=>this.ask(`wiring`,{strip:e}),this.users=()=>this.ask(`users`),this.save=(e,t)=>this.submit(`save`,{...e,revision:t}),this.matchIds=e=>this.ask(`match_ids`,{lights:e}),this.point=e=>this.ask(`point`,e)}async choices(){let[e,t]=await Promise.all([this.ask(`choices`),this.ask(`catalogue`)]);return{...e,...t}}async check(e){return(await this.submit(`check`,{layout:e})).error}subscribe(e){return this.hass.connection.subscribeMessage(e,{type:`ws28xx/subscribe`},{resubscribe:!1})}async exportFile(){return(await this.fetch(`export`)).blob()}async importFile(e){let t=e.slice(0,nr);return(await(await this.fetch(`import`,{method:`POST`,body:t})).json()).layout}async importWled(e,t,n,r,i=``){let a=new FormData;a.set(`layout`,JSON.stringify(t)),a.set(`looks`,String(n)),a.set(`without`,r.join()),a.set(`preset`,i);for(let t of e)a.append(`file`,t.slice(0,nr),t.name);return await(await this.fetch(`import_wled`,{method:`POST`,body:a})).json()}async ask(e,t={}){let{connection:n}=this.hass;if(!n.connected)throw Error(`Home Assistant cannot be reached.`);return await n.sendMessagePromise({type:`ws28xx/${e}`,...t})}async submit(e,t){let n=JSON.stringify(t);return n.length<=rr?this.ask(e,t):await(await this.fetch(e,{method:`POST`,body:n})).json()}async fetch(e,t){let n=await this.hass.fetchWithAuth(`/api/ws28xx/${e}`,t).catch(()=>{throw ar(`Home Assistant cannot be reached.`,ir)});if(n.ok)return n;let r=await n.json().catch(()=>({}));if(r.message)throw ar(r.message,r.code);let i=n.status>=500?ir:void 0;throw ar(`Home Assistant answered with status ${n.status}.`,i)}},ur=4095,dr=44,fr=e=>e<=.0031308?12.92*e:1.055*e**(1/2.4)-.055,pr=Uint8Array.from({length:4096},(e,t)=>Math.round(255*fr(t/ur)));function mr(e){let t=(.860117757+.000154118254*e+1.28641212e-7*e*e)/(1+.000842420235*e+7.08145163e-7*e*e),n=(.317398726+422806245e-13*e+4.20481691e-8*e*e)/(1-289741816e-13*e+1.61456053e-7*e*e),[r,i,a]=[1.5*t,n,2-.5*t-5*n],o=3.2406*r-1.5372*i-.4986*a,s=-.9689*r+1.8758*i+.0415*a,c=Math.max(.0557*r-.204*i+1.057*a,0),l=Math.max(o,s,c);return[o/l,s/l,c/l]}var hr=e=>mr(e).map(e=>Math.round(255*fr(e))),gr=e=>`rgb(${hr(e).join(` `)})`;function _r(e){if(typeof e==`number`)return hr(e);let t=e.slice(3).reduce((e,t)=>e+t,0);return e.slice(0,3).map(e=>Math.min(e+t,255))}function ei({order:e,warm_kelvin:t,cold_kelvin:n}){let r={R:[1,0,0],G:[0,1,0],B:[0,0,1],W:mr(t),C:mr(n)};return Array.from(e,e=>r[e]??[0,0,0])}function ti(e,t){let n=ei(t),r=new Uint8ClampedArray(4*Math.floor(e.length/n.length));for(let t=0,i=0;t<r.length;t+=4){let a=0,o=0,s=0;for(let t of n){let n=e.charCodeAt(i++);a+=n*t[0],o+=n*t[1],s+=n*t[2]}let c=ur/Math.max(a,o,s,255);a=pr[Math.round(a*c)]??0,o=pr[Math.round(o*c)]??0,s=pr[Math.round(s*c)]??0;let l=dr*(1-Math.max(a,o,s)/255);r[t]=a+l,r[t+1]=o+l,r[t+2]=s+l,r[t+3]=255}return r}var ni=[dr,dr,dr,255],E=class extends Error{},D=(e,t,n)=>Math.min(Math.max(e,t),n),O=e=>e.toLocaleString(`en-GB`),k=(e,t)=>`${O(e)} ${t}${e===1?``:`s`}`,ri=e=>`${(e/1e3).toFixed(2)} A`,A=e=>`“${e.length>40?`${e.slice(0,40)}…`:e}”`;function ii(e,{min:t,max:n,fractions:r}){let i=e.trim().replace(`−`,`-`),a=/^-?[1-9]\d{0,2}(,\d{3})+$/.test(i)?i.replaceAll(`,`,``):i.replace(`,`,`.`),o=/^-?(\d+\.?\d*|\.\d+)$/.test(a)?Number(a):NaN;if(o>=t&&o<=n&&(r||Number.isInteger(o)))return o;let s=r?`a number`:`a whole number`,c=i?`, not ${A(i)}`:``;throw new E(`Must be ${s} from ${O(t)} to ${O(n)}${c}.`)}function ai(e){if(!e.trim())throw new E(`A name cannot be empty.`);if(e.trim().length>100)throw new E(`A name can have 100 characters at most.`);return e.trim()}function j(e,t){let n=Object.entries({...e,...t});return Object.fromEntries(n.filter(([,e])=>e!==void 0))}function M(e,t){if(e===t)return!0;if(typeof e!=`object`||typeof t!=`object`||!e||!t)return!1;let n=Object.entries(e);return n.length===Object.keys(t).length&&n.every(([e,n])=>M(n,t[e]))}var oi=()=>Math.random().toString(36).slice(2,10);function si(e,t,n){let r=(e[t]??[]).map(e=>e.id===n.id?n:e);return{...e,[t]:r.includes(n)?r:[...r,n]}}function ci(e,t,n){let r=(e[t]??[]).filter(e=>e.id!==n);return j(e,{[t]:r.length?r:void 0})}var li=(e,t)=>t.some(t=>t.toLowerCase()===e.toLowerCase());function ui(e,t){let n=ai(e);if(li(n,t))throw new E(`${A(n)} is taken. Choose another name.`);return n}function di(e,t){let n=e.replace(/ \d+$/,``).slice(0,95),r=e;for(let e=2;li(r,t);e++)r=`${n} ${e}`;return r}var fi=/^(\p{Nd}{1,9})(?:\s*[-\u2010-\u2015\u2212]\s*(\p{Nd}{1,9}))?$/u,pi=/[\p{Cc}\ufeff]/gu,mi=1048576,hi=`Write like 1-30, 45, 90-61.`,N=e=>Math.min(e.first,e.last),P=e=>Math.max(e.first,e.last),gi=e=>P(e)-N(e)+1,_i=e=>e.first>e.last?-1:1,F=e=>e.reduce((e,t)=>e+gi(t),0),ea=(e,t,n)=>e.strip===t&&N(e)<=n&&n<=P(e);function ta(e,t){let n=e.find(({id:e})=>e===t)??e.find(({name:e})=>e.toLowerCase()===t.toLowerCase());if(n)return n;let r=e.map(({id:e})=>e).join(`, `);throw new E(`There is no strip called ${A(t)}. There are: ${r}.`)}function na(e){let t=e.replace(/[^0-9]/gu,e=>{let t=e.codePointAt(0)??0,n=t;for(;/\p{Nd}/u.test(String.fromCodePoint(n-1));)n--;return String((t-n)%10)});return Number(t)}function ra(e){let t=[...e].sort((e,t)=>e.strip.localeCompare(t.strip)||N(e)-N(t));t.forEach((e,n)=>{let r=t[n-1];if(r&&ea(r,e.strip,N(e)))throw new E(`Pixel ${N(e)} is in the segment twice.`)})}function ia(e,t,n){if(e.length>mi)throw new E(`This is longer than ${O(mi)} characters.`);let r=ta(n,t),i=e.split(/[,;\n]/).map(e=>e.replace(pi,` `).trim()).filter(Boolean).map(e=>{let t=e.lastIndexOf(`:`),[,i,a]=fi.exec(e.slice(t+1).trim())??[];if(!i||t===0)throw new E(`${A(e)} is not a pixel or a range. ${hi}`);t>0&&(r=ta(n,e.slice(0,t).trim()));let o={strip:r.id,first:na(i),last:na(a??i)};if(N(o)<1||P(o)>r.pixels){let t=`pixels 1 to ${O(r.pixels)}`;throw new E(`${A(e)} is off the strip: ${r.name} has ${t}.`)}return o});if(!i.length)throw new E(`A segment needs at least one pixel. ${hi}`);return ra(i),i}function aa(e,t){return e.map(({strip:n,first:r,last:i},a)=>{let o=n===(e[a-1]?.strip??t)?``:`${n}: `;return r===i?`${o}${r}`:`${o}${r}-${i}`}).join(`, `)}function oa(e,t,n){let r=0;return e.flatMap(e=>{let i=Math.max(t-r,0),a=Math.min(n-r,gi(e))-1;r+=gi(e);let o=t=>e.first+_i(e)*t;return i<=a?[{...e,first:o(i),last:o(a)}]:[]})}function sa(e,t){if(e.strip!==t.strip||P(t)<N(e)||N(t)>P(e))return[e];let n=[N(t),P(t)].map(t=>(t-e.first)*_i(e));return[...oa([e],0,Math.min(...n)),...oa([e],Math.max(...n)+1,1/0)]}function ca(e,t){let n=t.first-e.last,r=e=>gi(e)===1||_i(e)===n;return e.strip===t.strip&&Math.abs(n)===1&&r(e)&&r(t)}function la(e,t){let n=[...e];for(let e of t){let t=n.reduce((e,t)=>e.flatMap(e=>sa(e,t)),[e]);for(let e of t){let t=n.at(-1);t&&ca(t,e)?n.splice(-1,1,{...t,last:e.last}):n.push(e)}}return n}var ua=e=>`strip:${e}`,I=e=>`segment:${e}`;function da(e,t){let n=(e.normalize(`NFKD`).replace(/\p{M}/gu,``).toLowerCase().match(/[a-z0-9]+/g)??[`strip`]).join(`_`).slice(0,32),r=n;for(let e=2;t.includes(r);e++)r=`${n}_${e}`;return r}function fa(e,t,n=1){let r=new Set(t.map(({name:e})=>e)),i=n;for(;r.has(`${e} ${i}`);)i++;return`${e} ${i}`}var L=e=>new Map([...e.strips.map(({id:e,name:t})=>[ua(e),t]),...e.segments.map(({id:e,name:t})=>[I(e),t])]);function pa(e,t,n){return{...e,segments:e.segments.flatMap(e=>e.id===t?n(e):[e])}}function ma(e,t,n){let r={id:t,name:fa(`Segment`,e.segments),ranges:[n]};return{...e,segments:[...e.segments,r]}}var ha=(e,t,n)=>pa(e,t,e=>[j(e,n)]),ga=(e,t)=>pa(e,t,()=>[]),_a=(e,t,n)=>pa(e,t,e=>[{...e,ranges:la(e.ranges,[n])}]);function eo(e,t,n,r,i){return pa(e,t,t=>{let a=t.ranges.map((a,o)=>{if(o!==n)return a;let[s,c]=[1,e.strips.find(e=>e.id===a.strip)?.pixels??1];for(let e of t.ranges.filter(e=>e!==a&&e.strip===a.strip))P(e)<N(a)?s=Math.max(s,P(e)+1):c=Math.min(c,N(e)-1);return{...a,[r]:D(i,s,c)}});return[{...t,ranges:a}]})}function*to(e,t,n){let r=new Set(n.map(e=>e.name)),i=Array.from(e).slice(0,95).join(``).trimEnd();for(let e=t;;e++){let t=`${i}${/ [\d.]*\d$/.test(i)?`.`:` `}${e}`;r.has(t)||(yield t)}}function no(e,t,n,r=!1){return pa(e,t,t=>{let i=[],a=to(t.name,r?1:2,e.segments);return[0,...n].forEach((e,o)=>{let s=oa(t.ranges,e,n[o]??1/0),c=o||r?a.next().value:t.name,l=o?{id:oi(),name:c,stream:void 0}:{name:c};s.length&&i.push(j(t,{...l,ranges:s,matrix:void 0}))}),i})}var ro=(e,t)=>Array.from({length:t-1},(n,r)=>Math.ceil(F(e.ranges)*(r+1)/t));function io(e,t,n){let r=e.segments.find(e=>e.id===n)?.ranges??[];return pa(ga(e,n),t,e=>{let[t,n]=[la(e.ranges,r),la(r,e.ranges)];return[j(e,{ranges:n.length<t.length?n:t,matrix:void 0})]})}function ao(e,t,n){let r={strip:t,first:n+1,last:2**53-1};return e.segments.map(e=>({...e,ranges:e.ranges.flatMap(e=>sa(e,r))})).filter(({ranges:e})=>e.length)}function oo(e,t){let n=e.strips.map(e=>e.id===t.id?t:e);return n.includes(t)||n.push(t),{...e,strips:n,segments:ao(e,t.id,t.pixels)}}var so=class{constructor(e){this.present=e,this.past=[],this.future=[]}get canUndo(){return this.past.length>0}get canRedo(){return this.future.length>0}push(e,t){(t===void 0||t!==this.gesture)&&(this.past=[...this.past.slice(-199),this.present]),[this.present,this.future,this.gesture]=[e,[],t]}undo(){this.travel(this.past,this.future)}redo(){this.travel(this.future,this.past)}map(e){this.past=this.past.map(e),this.future=this.future.map(e),this.present=e(this.present),this.gesture=void 0}travel(e,t){let n=e.pop();n!==void 0&&(t.push(this.present),[this.present,this.gesture]=[n,void 0])}},co=e=>Array.isArray(e)&&e.every(e=>`id`in Object(e));function lo(e,t,n){let r=Object.keys({...n,...t}).map(r=>{let[i,a,o]=[e[r],t[r],n[r]];if(M(i,a))return[r,o];let[s,c,l]=[i??[],a??[],o??[]];if(!co(s)||!co(c)||!co(l))return[r,a];let u=uo(s,c,l);return[r,u.length||a?u:void 0]});return Object.fromEntries(r.filter(([,e])=>e!==void 0))}function uo(e,t,n){let r=e=>e.map(({id:e})=>e),i=(e,t)=>r(e).filter(e=>t.some(t=>t.id===e)),a=!M(i(e,t),i(t,e));return[...new Set(r(a?[...t,...n]:[...n,...t]))].flatMap(r=>{let[i,a,o]=[e,t,n].map(e=>e.find(e=>e.id===r));return M(i,a)?o??[]:a&&o?lo(i??{},a,o):a??[]})}var fo=(e,t,n)=>lo({...e},{...t},{...n}),po=class{constructor(e){this.saved=e,this.base=e,this.history=new so({layout:e.layout,areas:{}})}get draft(){return this.history.present}get dirty(){let{layout:e,areas:t}=this.draft;return Object.entries(t).some(([e,t])=>t!==this.savedArea(e))||!M(e,this.base.layout)}get stale(){return this.base.revision!==this.saved.revision}areaOf(e){let t=this.draft.areas[e];return t===void 0?this.savedArea(e):t}edit(e,t){let n={...this.draft,...e};M(n,this.draft)||this.history.push(n,t)}receive(e){let t=this.dirty;this.saved=e,this.stale?t||(this.base=e,this.history=new so({layout:e.layout,areas:{}})):this.base=e}confirm(e,t){let n=Object.fromEntries(Object.keys(e.areas).map(e=>[e,this.savedArea(e)]));this.history.map(r=>r===e?{layout:t.layout,areas:{}}:{...r,areas:{...n,...r.areas}}),this.saved=this.base=t}combine(){let e=e=>fo(this.base.layout,e,this.saved.layout);this.history.map(t=>({...t,layout:e(t.layout)})),this.base=this.saved}discard(){this.stale&&this.combine(),this.edit({layout:this.saved.layout,areas:{}})}savedArea(e){return this.saved.lights[e]?.area_id??null}},mo=50,ho=3e3,go=4,_o=100,es=class{constructor(e){this.request=e,this.frames=[],this.fps=1,this.clips=0}runsOut(e){let{clips:t,frames:n}=this;return!t||t<go&&n.length>1&&n.length-e<n.length/t/2}add({fps:e,count:t,frames:n}){let r=Uint8Array.from(atob(n),e=>e.charCodeAt(0)),i=r.length/t;for(let e=0;e<r.length;e+=i)this.frames.push(r.subarray(e,e+i));[this.fps,this.failure]=[e,void 0],this.clips++}choosePoster(){let e=this.frames.map(e=>({frame:e,sum:e.reduce((e,t)=>e+t,0)}));return e.sort((e,t)=>t.sum-e.sum)[Math.floor(e.length/4)]?.frame}},ts=class{constructor(e,t=()=>!matchMedia(`(prefers-reduced-motion: reduce)`).matches){this.fetch=e,this.mayMove=t,this.films=new Map,this.seats=new Map,this.fetching=!1,this.running=!1,this.tickedMs=0}show(e){return this.seats.set(e,{at:0}),this.running||this.next(),()=>this.seats.delete(e)}next(){this.running=this.seats.size>0,this.running&&setTimeout(()=>this.tick(),mo)}tick(){this.next();let e=performance.now(),t=Math.min(e-this.tickedMs,200)/1e3;if(this.tickedMs=e,document.hidden)return;let n=this.mayMove();for(let[e,r]of this.seats)this.play(e,r,n?t:void 0);this.load()}play(e,t,n){t.request!==e.request&&([t.request,t.wanted]=[e.request,this.filmOf(e.request)]);let{wanted:r}=t;if(r?.frames.length)t.playing=r;else if(r?.failure){t.drawn=void 0,e.fail(r.failure.why);return}let i=t.playing;if(!i)return;t.at=(t.at+(n??0)*i.fps)%i.frames.length;let a=n===void 0?i.poster??=i.choosePoster():i.frames[Math.floor(t.at)];a&&a!==t.drawn&&e.draw(t.drawn=a)}filmOf(e){let t=JSON.stringify(e),n=this.films.get(t)??new es(e);this.films.delete(t),this.films.set(t,n);let[r=``]=this.films.keys();return this.films.size>_o&&this.films.delete(r),n}async load(){if(this.fetching||document.hidden)return;let[e]=[...this.seats.values()].flatMap(({wanted:e,at:t})=>e?.runsOut(t)&&(e.failure?.retryMs??0)<=performance.now()?[e]:[]).sort((e,t)=>e.frames.length-t.frames.length);if(e){this.fetching=!0;try{e.add(await this.fetch(e.request,e.frames.length/e.fps))}catch(t){e.failure={why:T(t),retryMs:performance.now()+ho}}this.fetching=!1,this.load()}}};function ns(e){let t,n=!1,r=async()=>{n=!0;try{for(;t;){let[n]=t;t=void 0,await e(n)}}finally{n=!1}};return e=>{t=[e],n||r()}}var rs=[0,70,130],is=[255,150,0],as=1e4,os=[`chip`,`pixels`,`output`,`order`,`timing`,`clock_hz`,`invert`];function ss({span:e,edge:t},n){if(e)return{...e,first:e.last};let r=t&&n?.ranges[t.index];return r&&{strip:r.strip,first:r[t.end],last:r[t.end]}}function cs(e,t,n,r){if(!e.shown)return{marks:[]};let{span:i,adding:a}=e,o=[...(i&&i.first!==i.last&&!a?[]:t?.ranges??[]).slice(0,as),...i?[i]:[]],s=ss(e,t),c=o.map(({strip:e,first:t,last:n})=>({strip:e,first:t,last:n,color:rs}));s&&c.push({...s,color:is});let l=n.strips.find(({id:e})=>e===c.at(-1)?.strip),u=r.strips.find(({id:e})=>e===l?.id);return l&&os.some(e=>!M(l[e],u?.[e]))?{strip:l,marks:c.filter(e=>e.strip===l.id)}:{marks:c.filter(e=>r.strips.some(({id:t})=>t===e.strip))}}var ls=class{constructor(){this.listeners=new Set}listen(e){return this.listeners.add(e),()=>this.listeners.delete(e)}next(){return new Promise(e=>{let t=this.listen(()=>{t(),e()})})}emit(){for(let e of this.listeners)e()}},us=`+probe`,ds=300,fs=5e3,ps=class{constructor(e,t,n){this.api=e,this.choices=t,this.changed=new ls,this.statusChanged=new ls,this.framed=new ls,this.projector=new ts((e,t)=>this.api.clip(e,t)),this.selection={},this.pictures=new Map,this.problem=null,this.saving=!1,this.renamed=[],this.pointed={marks:[]},this.watched=!1,this.callLight=ns(async([e,t])=>{let[n=``,r=``]=e.split(`.`);this.select({light:this.selection.light});try{await this.api.hass.callService(n,r,t)}catch(e){this.tell(T(e),!0)}}),this.sendPointing=ns(async e=>{try{await this.api.point(e)}catch(t){e.marks.length&&this.tell(`The strip cannot be lit. ${T(t)}`,!0)}}),this.editor=new po(n)}get layout(){return this.editor.draft.layout}get segment(){return this.layout.segments.find(({id:e})=>I(e)===this.selection.light)}orderOf(e){return e.order??this.choices.chips[e.chip]?.order??`RGB`}effectNamed(e){return this.choices.effects.find(t=>t.name===e)}stateOf(e,t){let n=this.editor.saved.lights[e];return this.api.hass.states[(t?n?.controls[t]:n?.entity_id)??``]}setHass(e){let t=this.api.hass;this.api.hass=e;let n=n=>n&&e.states[n]!==t.states[n];(Object.values(this.editor.saved.lights).some(e=>e&&(n(e.entity_id)||Object.values(e.controls).some(n)))||this.layout.supplies?.some(e=>n(e.switch))||e.areas!==t.areas)&&this.changed.emit()}setWatched(e){this.watched=e,this.checked=void 0,this.update()}update(e){e?.();let{light:t}=this.selection;t&&!L(this.layout).has(t)&&(this.selection={}),this.point(),this.checkSoon(),this.changed.emit()}select(e){this.update(()=>this.selection=e)}open(e){this.update(()=>this.opened=e)}edit(e,t){this.update(()=>this.editor.edit({layout:e},t))}showTest(e){this.test=e,this.point()}tell(e,t=!1,n=fs){let r={text:e,error:t};this.update(()=>this.note=r),t||setTimeout(()=>{this.note===r&&this.update(()=>this.note=void 0)},n)}async ask(e){let t=await new Promise(t=>{this.update(()=>this.question={...e,answer:t})});return this.update(()=>this.question=void 0),t}showFrames(e){let t=this.editor.saved.layout.strips.map(e=>[e.id,e]),{strip:n}=this.pointed;this.pictures=new Map;for(let[r,i]of n?[...t,[us,n]]:t){let t=e[r],n={...this.choices.strip_defaults,...i,order:this.orderOf(i)};t&&this.pictures.set(i.id,ti(atob(t),n))}this.framed.emit()}point(){let{selection:e,segment:t,layout:n,editor:r}=this,i=this.watched?this.test??cs(e,t,n,r.saved.layout):{marks:[]};M(i,this.pointed)||(this.pointed=i,this.sendPointing(i))}checkSoon(){let{layout:e}=this;if(e===this.checked)return;this.checked=e,clearTimeout(this.checkTimer);let t=async()=>{let t=await this.api.check(e).catch(()=>null);e===this.layout&&this.update(()=>this.problem=t)};this.editor.dirty?this.checkTimer=window.setTimeout(()=>void t(),ds):this.problem=null}},ms=`Your changes to the LED strips are not saved. They are kept until you close or reload this tab. Leave anyway?`;function hs(e){let t=t=>{let n=t.composedPath().find(e=>e instanceof HTMLAnchorElement);!n?.href||n.download||n.target||t.ctrlKey||t.metaKey||n.pathname!==location.pathname&&e()&&!confirm(ms)&&(t.preventDefault(),t.stopPropagation())};return window.addEventListener(`click`,t,!0),()=>window.removeEventListener(`click`,t,!0)}var gs=1e3;function _s(e,t){let{connection:n}=e.hass,r,i,a=0,o=async()=>{let n=++a;try{let i=await e.choices();if(n!==a)return;t.opened(i);let o=await e.subscribe(e=>t.heard(e));n===a?r=o:await o()}catch(e){if(n!==a)return;let r=Object(e).code===`unknown_command`;t.lost(r?`Home Assistant is starting.`:T(e)),i=window.setTimeout(s,gs)}},s=()=>{clearTimeout(i),r||o()},c=()=>{a++,r=void 0,t.lost(`Home Assistant cannot be reached.`)};return n.addEventListener(`ready`,s),n.addEventListener(`disconnected`,c),s(),()=>{a++,clearTimeout(i),n.removeEventListener(`ready`,s),n.removeEventListener(`disconnected`,c),r?.().catch(()=>void 0)}}var ec=3;async function tc(e,t,n){for(let r=1;;r++)try{return await e.api.save(t,n)}catch(t){let n=or(t)?`The layout was changed elsewhere.`:T(t);if(sr(t)&&r<ec){await e.statusChanged.next();continue}let i=sr(t)||r>1?`The connection dropped, so this may or may not be saved. Your edits are kept.`:`Not saved, and your edits are kept.`;e.tell(`${i} ${n}`,!0);return}}async function nc(e){let{editor:t}=e;if(e.saving||!t.dirty)return;let{draft:n,base:r}=t,i=L(n.layout),a=Object.fromEntries(Object.entries(n.areas).filter(([e])=>i.has(e)));e.update(()=>{e.saving=!0,e.note=void 0});let o=await tc(e,{...n,areas:a},r.revision);o&&(t.confirm(n,o),e.selection={light:e.selection.light},e.renamed=[...new Set([...e.renamed,...function(e,t){let n=L(e);return[...L(t)].flatMap(([e,t])=>(n.get(e)??t)===t?[]:e)}(r.layout,o.layout)])],e.tell(`Saved and applied.`)),e.update(()=>e.saving=!1)}var rc=e=>v`<svg class="icon" viewBox="0 0 24 24" aria-hidden="true"><path d=${e}></path></svg>`,R=(e,t,n={})=>v`<button
    type="button"
    class=${n.kind??``}
    aria-label=${n.label??b}
    title=${n.label??b}
    aria-disabled=${n.disabled?`true`:b}
    aria-pressed=${n.pressed??b}
    @click=${()=>n.disabled?void 0:t()}
  >
    ${n.icon?rc(n.icon):b}${e}
  </button>`,z=(e,t,n,r=!1)=>R(b,n,{label:e,icon:t,kind:`round`,disabled:r});function ic(e,t){let n=e=>R(`${e<0?`−`:`+`}${Math.abs(e)}`,()=>t(e),{kind:`large`});return v`<div class="stepper" role="group" aria-label="Move by pixels">
    ${n(-10)}${n(-1)}<output>${e}</output>${n(1)}${n(10)}
  </div>`}
/**
* @license
* Copyright 2017 Google LLC
* SPDX-License-Identifier: BSD-3-Clause
*/
var B={ATTRIBUTE:1,CHILD:2,PROPERTY:3,BOOLEAN_ATTRIBUTE:4,EVENT:5,ELEMENT:6},ac=e=>(...t)=>({_$litDirective$:e,values:t}),oc=class{constructor(e){}get _$AU(){return this._$AM._$AU}_$AT(e,t,n){this._$Ct=e,this._$AM=t,this._$Ci=n}_$AS(e,t){return this.update(e,t)}update(e,t){return this.render(...t)}},{I:sc}=dn,cc=e=>e,lc=e=>e.strings===void 0,uc=()=>document.createComment(``),dc=(e,t,n)=>{
/**
* @license
* Copyright 2020 Google LLC
* SPDX-License-Identifier: BSD-3-Clause
*/
let r=e._$AA.parentNode,i=t===void 0?e._$AB:t._$AA;if(n===void 0)n=new sc(r.insertBefore(uc(),i),r.insertBefore(uc(),i),e,e.options);else{let t=n._$AB.nextSibling,a=n._$AM,o=a!==e;if(o){let t;n._$AQ?.(e),n._$AM=e,n._$AP!==void 0&&(t=e._$AU)!==a._$AU&&n._$AP(t)}if(t!==i||o){let e=n._$AA;for(;e!==t;){let t=cc(e).nextSibling;cc(r).insertBefore(e,i),e=t}}}return n},V=(e,t,n=e)=>(e._$AI(t,n),e),fc={},pc=(e,t=fc)=>e._$AH=t,mc=e=>e._$AH,hc=e=>{e._$AR(),e._$AA.remove()},H=ac(class extends oc{constructor(e){
/**
* @license
* Copyright 2020 Google LLC
* SPDX-License-Identifier: BSD-3-Clause
*/
if(super(e),e.type!==B.PROPERTY&&e.type!==B.ATTRIBUTE&&e.type!==B.BOOLEAN_ATTRIBUTE)throw Error("The `live` directive is not allowed on child or event bindings");if(!lc(e))throw Error("`live` bindings can only contain a single expression")}render(e){return e}update(e,[t]){if(t===y||t===b)return t;let n=e.element,r=e.name;if(e.type===B.PROPERTY){if(t===n[r])return y}else if(e.type===B.BOOLEAN_ATTRIBUTE){if(!!t===n.hasAttribute(r))return y}else if(e.type===B.ATTRIBUTE&&n.getAttribute(r)===t+``)return y;return pc(e),t}});function U(e,t,n,r){var i=arguments.length,a=i<3?t:r===null?r=Object.getOwnPropertyDescriptor(t,n):r,o;if(typeof Reflect==`object`&&typeof Reflect.decorate==`function`)a=Reflect.decorate(e,t,n,r);else for(var s=e.length-1;s>=0;s--)(o=e[s])&&(a=(i<3?o(a):i>3?o(t,n,a):o(t,n))||a);return i>3&&a&&Object.defineProperty(t,n,a),a}var gc=class extends mn{createRenderRoot(){return this}},W=class extends gc{constructor(...e){super(...e),this.endings=[]}follow(){return[this.app.changed.listen(()=>this.requestUpdate())]}connectedCallback(){super.connectedCallback(),this.endings=this.follow(),this.requestUpdate()}disconnectedCallback(){super.disconnectedCallback();for(let e of this.endings)e()}};U([C({attribute:!1})],W.prototype,`app`,void 0);var _c=class extends W{follow(){return[...super.follow(),this.app.statusChanged.listen(()=>this.requestUpdate())]}};function el(e,t){let n=new ResizeObserver(()=>{requestAnimationFrame(()=>t(e.clientWidth))});return n.observe(e),()=>n.disconnect()}var tl=0,G=class extends gc{constructor(...e){super(...e),this.label=``,this.value=``,this.options={},this.error=``,this.name=`field-${++tl}`}willUpdate(e){e.has(`value`)&&this.reset()}reset(){[this.typed,this.error]=[void 0,``]}submit(){if(this.typed!==void 0)try{this.commit?.(this.typed),this.reset()}catch(e){if(!(e instanceof E))throw e;this.error=e.message}}render(){let{hint:e,placeholder:t,inputmode:n}=this.options;return v`<label for=${this.name}>${this.label}</label>
      <input
        id=${this.name}
        type="text"
        autocomplete="off"
        spellcheck="false"
        inputmode=${n??b}
        placeholder=${t??b}
        aria-invalid=${this.error?`true`:b}
        aria-describedby="${this.name}-note"
        .value=${H(this.typed??this.value)}
        @input=${e=>this.typed=e.target.value}
        @change=${this.submit}
      />
      <small id="${this.name}-note" class=${this.error?`error`:``} aria-live="polite"
        >${this.error||e}</small
      >`}};U([C()],G.prototype,`label`,void 0),U([C()],G.prototype,`value`,void 0),U([C({attribute:!1})],G.prototype,`options`,void 0),U([C({attribute:!1})],G.prototype,`commit`,void 0),U([w()],G.prototype,`typed`,void 0),U([w()],G.prototype,`error`,void 0),G=U([S(`ws28xx-field`)],G);var K=(e,t,n,r={})=>v`<ws28xx-field
    class="field"
    .label=${e}
    .value=${t}
    .commit=${n}
    .options=${r}
  ></ws28xx-field>`,nl=({min:e,fractions:t})=>e<0?`text`:t?`decimal`:`numeric`,rl=(e,t,n,r)=>K(e,String(t),e=>n(ii(e,r)),{inputmode:nl(r),...r}),il=(e,t,n,r)=>K(e,String(t??``),e=>n(e.trim()?ii(e,r):void 0),{inputmode:nl(r),...r}),al=(e,t,n)=>(r,i,a)=>{let o=t[i];return il(r,e[i],e=>n({[i]:e}),{placeholder:typeof o==`number`?String(o):`None`,...a})},q=(e,t,n,r)=>v`<label class="field"
    ><span>${e}</span>
    <select
      aria-label=${e}
      @change=${e=>r(e.target.value)}
    >
      ${n.map(([e,n])=>v`<option value=${e} .selected=${H(e===t)}>${n}</option>`)}
    </select></label
  >`,ol=(e,t,n)=>v`<input
    type="checkbox"
    role="switch"
    aria-label=${e}
    .checked=${H(t)}
    @change=${e=>n(e.target.checked)}
  />`,J=(e,t,n)=>v`<label class="switch">${ol(e,t,n)}<span>${e}</span></label>`,sl=(e,t,n)=>v`<input
    type="color"
    aria-label=${e}
    .value=${H(t.toLowerCase())}
    @input=${e=>n(e.target.value)}
  />`;function cl(e){let t=e.querySelector(`[aria-invalid]`);return t?.closest(`details`)?.setAttribute(`open`,``),t?.focus(),!!t}
/**
* @license
* Copyright 2017 Google LLC
* SPDX-License-Identifier: BSD-3-Clause
*/var ll=(e,t)=>{let n=e._$AN;if(n===void 0)return!1;for(let e of n)e._$AO?.(t,!1),ll(e,t);return!0},ul=e=>{let t,n;do{if((t=e._$AM)===void 0)break;(n=t._$AN).delete(e),e=t}while(n?.size===0)},dl=e=>{for(let t;t=e._$AM;e=t){let n=t._$AN;if(n===void 0)t._$AN=n=new Set;else if(n.has(e))break;n.add(e),ml(t)}};function fl(e){this._$AN===void 0?this._$AM=e:(ul(this),this._$AM=e,dl(this))}function pl(e,t=!1,n=0){let r=this._$AH,i=this._$AN;if(i!==void 0&&i.size!==0){if(t){if(Array.isArray(r))for(let e=n;e<r.length;e++)ll(r[e],!1),ul(r[e]);else r!=null&&(ll(r,!1),ul(r))}else ll(this,e)}}var ml=e=>{e.type==B.CHILD&&(e._$AP??=pl,e._$AQ??=fl)},hl=class extends oc{constructor(){super(...arguments),this._$AN=void 0}_$AT(e,t,n){super._$AT(e,t,n),dl(this),this.isConnected=e._$AU}_$AO(e,t=!0){e!==this.isConnected&&(this.isConnected=e,e?this.reconnected?.():this.disconnected?.()),t&&(ll(this,e),ul(this))}setValue(e){if(lc(this._$Ct))this._$Ct._$AI(e,this);else{let t=[...this._$Ct._$AH];t[this._$Ci]=e,this._$Ct._$AI(t,this,0)}}disconnected(){}reconnected(){}},gl=()=>new _l,_l=class{},eu=new WeakMap,tu=ac(class extends hl{render(e){
/**
* @license
* Copyright 2020 Google LLC
* SPDX-License-Identifier: BSD-3-Clause
*/
return b}update(e,[t]){let n=t!==this.G;return n&&this.rt(void 0),(n||this.lt!==this.ct)&&(this.G=t,this.ht=e.options?.host,this.rt(this.ct=e.element)),b}rt(e){if(this.G!==void 0){if(this.isConnected||(e=void 0),typeof this.G==`function`){let t=this.ht??globalThis,n=eu.get(t);n===void 0&&(n=new WeakMap,eu.set(t,n)),n.get(this.G)!==void 0&&this.G.call(this.ht,void 0),n.set(this.G,e),e!==void 0&&this.G.call(this.ht,e)}else this.G.value=e}}get lt(){return typeof this.G==`function`?eu.get(this.ht??globalThis)?.get(this.G):this.G?.value}disconnected(){this.lt===this.ct&&this.rt(void 0)}reconnected(){this.rt(this.ct)}});function nu(e){queueMicrotask(()=>{e instanceof HTMLDialogElement&&e.isConnected&&e.showModal()})}var ru=(t,n,r,i=``)=>v`<dialog ${tu(nu)} class=${i} aria-label=${t} @close=${n}>
    <div class="heading">
      <h2>${t}</h2>
      ${z(`Close`,e,n)}
    </div>
    ${r}
  </dialog>`,iu=3,au=e=>e.presets[0][0];function ou({effect:e,presets:t}){let n=t.slice(1).map(([,e])=>e);if(!n.length)return e;let r=n.length>iu?` and ${n.length-iu} more`:``;return`${e} · also for ${n.slice(0,iu).join(`, `)}${r}`}function su(e,t,n,r){if(!e.length)return b;let i=e=>!t.includes(au(e));return v`<div class="field">
    <div class="row tally">
      <span>Looks: ${e.filter(i).length} of ${e.length} chosen</span>
      ${R(`All`,()=>r([]),{kind:`quiet`,label:`All looks`})}
      ${R(`None`,()=>r(e.map(au)),{kind:`quiet`,label:`None of the looks`})}
    </div>
    <ul class="ticks" aria-label="Looks">
      ${e.map(e=>{let a=au(e);return v`<li>
      <label>
        <input type="checkbox" .checked=${H(i(e))} @change=${()=>r(i(e)?[...t,a]:t.filter(e=>e!==a))} />
        <span><b>${e.name}</b> <span class="muted">${ou(e)}</span></span>
        ${i(e)&&!e.taken&&!n?v`<span class="error">No room</span>`:b}
      </label>
    </li>`})}
    </ul>
  </div>`}var cu=4;function lu({ranges:e,matrix:t}){if(t)return`${t.width} by ${t.height} matrix`;let n=aa(e.slice(0,cu),e[0]?.strip??``);return e.length>cu?`${n}, …`:n}function uu(e,t,{layout:n,notes:r},i){let a=(e,r,i)=>{let a=new Set(r(t)?.map(({id:e})=>e)),o=r(n)?.filter(({id:e})=>!a.has(e))??[];return o.length?v`<div class="field">
      <span>${e}</span>
      <ul class="chips" aria-label=${e}>
        ${o.map(e=>v`<li><b>${e.name}</b> <span class="muted">${i(e)}</span></li>`)}
      </ul>
    </div>`:b};return v`${a(`Strips`,e=>e.strips,t=>[e.choices.chips[t.chip]?.name,e.orderOf(t),k(t.pixels,`pixel`)].join(` · `))}
    ${a(`Segments`,e=>e.segments,lu)}
    ${a(`Supplies`,e=>e.supplies,({max_milliamps:e})=>e?ri(e):``)}
    ${i}
    <div class="inset stack">
      <b>Assumed or left behind</b>
      <ul class="notes" aria-label="Notes">
        ${r.map(e=>v`<li>${e}</li>`)}
      </ul>
    </div>
    ${a(`Palettes`,e=>e.palettes,({stops:e})=>k(e.length,`stop`))}`}var Y=class extends W{constructor(...e){super(...e),this.files=[],this.looks=!0,this.without=[],this.error=``,this.busy=!1,this.presets=[],this.reads=0,this.close=()=>this.app.open()}async read(){let{app:e,files:t,looks:n,without:r,preset:i}=this,[a,o]=[++this.reads,e.layout];this.busy=!0;let s=t.length?await e.api.importWled(t,o,n,r,i).catch(T):``;a===this.reads&&(this.busy=!1,typeof s==`string`?[this.preview,this.error]=[void 0,s]:[this.preview,this.error,this.presets]=[{before:o,found:s},``,s.presets])}setFiles(e){this.files.every(t=>e.includes(t))||(this.without=[]),[this.files,this.preset,this.presets]=[e,void 0,[]],this.read()}addFiles(e){let t=[...e??[]],n=this.files.filter(e=>!t.some(({name:t})=>t===e.name));t.length&&this.setFiles([...n,...t])}accept(){let{app:e,preview:t}=this;t&&(e.edit(fo(t.before,t.found.layout,e.layout)),e.tell(`Added to the draft. Choose an output for each new strip, then save.`),this.close())}chooser(){return v`<div class="drop stack">
      ${this.files.length?v`<ul class="chips" aria-label="Files">
              ${this.files.map(t=>v`<li>
        ${t.name}
        ${z(`Remove ${t.name}`,e,()=>this.setFiles(this.files.filter(e=>e!==t)))}
      </li>`)}
            </ul>`:v`<p>
                In WLED, open Config, then Security &amp; Updates, and back up the
                <b>configuration</b> and the <b>presets</b>. Drop those files here, with any ledmaps
                and palettes.
              </p>
              <small>Network settings and passwords are not imported.</small>`}
      ${R(this.files.length?`Add files`:`Choose files`,()=>this.querySelector(`[type=file]`)?.click(),{icon:s,kind:`accent`})}
      <input hidden multiple type="file" @change=${({target:e})=>{let t=e;this.addFiles(t.files),t.value=``}} />
    </div>`}options(){let e=this.presets.map(([e,t])=>[String(e),`${e}: ${t}`]);return[e.length?q(`Take the segments from preset`,this.preset??String(this.preview?.found.preset),e,e=>{this.preset=e,this.read()}):b,J(`Bring presets and palettes along as looks`,this.looks,e=>{this.looks=e,this.read()})]}render(){let{app:e,preview:t,error:n,busy:r}=this,i=su(t?.found.looks??[],this.without,r,e=>{this.without=e,this.read()});return ru(`Import from WLED`,this.close,v`<div
          class="stack body"
          aria-busy=${r}
          @dragover=${e=>e.preventDefault()}
          @drop=${e=>{e.preventDefault(),this.addFiles(e.dataTransfer?.files)}}
        >
          ${this.chooser()} ${this.files.length?this.options():b}
          ${t?uu(e,t.before,t.found,i):b}
        </div>
        <div class="row end">
          ${n?v`<p class="error" role="alert">${n}</p>`:b}
          ${R(`Cancel`,this.close,{kind:`quiet`})}
          ${R(r?`Reading…`:`Add to the draft`,()=>this.accept(),{kind:`primary`,disabled:r||!t})}
        </div>`,`roomy`)}};U([w()],Y.prototype,`files`,void 0),U([w()],Y.prototype,`looks`,void 0),U([w()],Y.prototype,`without`,void 0),U([w()],Y.prototype,`preview`,void 0),U([w()],Y.prototype,`error`,void 0),U([w()],Y.prototype,`busy`,void 0),Y=U([S(`ws28xx-wled-dialog`)],Y);var du=`Default`,fu=3e3,pu=[`off`,`Pixels`,`Live`],mu=[0,0,0],hu=(e,t=[])=>e.colors.map((e,n)=>t[n]??(n?mu:3e3));function gu(e,t){let n=(e,t,n)=>e&&t!==n?t:void 0,r=e.colors?.length?hu(t,e.colors):[];return j(e,{colors:r.length?r:void 0,speed:n(t.runs_s!==0,e.speed,50),intensity:n(t.intensity,e.intensity,50),palette:n(t.palette,e.palette,du)})}var _u=(e,t)=>e.palettes?.find(e=>e.name===t);function ed(e,t,n){let r=_u(t,e);if(!r)return e;let i=n.palettes?.find(({id:e})=>e===r.id);if(i&&M(i.stops,r.stops))return i.name;throw new E(`Save first: the lights do not have the palette ${A(e)} as it is now.`)}function td(e,t,n){let r=ed(e.palette??`Default`,t,n);if(n.looks?.some(t=>M(t,e)))return{effect:e.name};let{effect:i,speed:a=50,intensity:o=50}=e,[s,c=mu,l=mu]=e.colors??[];return{effect:i,speed:a,intensity:o,palette:r,color_2:c,color_3:l,...s?{color:s}:{}}}function nd(e,t=50){let n=Math.round((e?.runs_s??0)/10**(t/50-1));if(!e||n<=10)return;let r=n<120?k(n,`second`):k(Math.round(n/60),`minute`);return`${e.name} takes ${r} at this speed. Tried here, it plays in 10 seconds.`}function rd(e,...t){let n=e=>e.normalize(`NFKD`).replace(/\p{M}/gu,``).toLowerCase().replaceAll(`colour`,`color`),r=n(t.join(` `));return n(e).split(/\s+/).every(e=>r.includes(e))}var id=class extends W{constructor(...e){super(...e),this.error=``,this.checking=!1,this.close=()=>this.app.open()}change(e){this.error=``,this.item=j(this.item,e),this.app.opened&&Object.assign(this.app.opened,{item:this.item})}async accepts(e,...t){if(this.checking||cl(this))return!1;this.checking=!0;try{let n=await this.app.api.check(e);if(!(n&&t.includes(String(n.path[0])))||M(n,this.app.problem))return this.isConnected;this.error=cr(n,this.item.name)}catch(e){this.error=T(e)}finally{this.checking=!1}return!1}actions(e,t,n=b){return v`<div class="row end">
      ${this.error?v`<p class="error" role="alert">${this.error}</p>`:b}
      <span class="more">${this.item.id?n:b}</span>
      ${R(`Cancel`,this.close,{kind:`quiet`})}
      ${R(this.item.id?`Apply`:`Add ${e}`,t,{kind:`primary`})}
    </div>`}};U([C({attribute:!1})],id.prototype,`item`,void 0),U([w()],id.prototype,`error`,void 0);
/**
* @license
* Copyright 2018 Google LLC
* SPDX-License-Identifier: BSD-3-Clause
*/var ad=`important`,od=` !`+ad,X=ac(class extends oc{constructor(e){if(super(e),e.type!==B.ATTRIBUTE||e.name!==`style`||e.strings?.length>2)throw Error("The `styleMap` directive must be used in the `style` attribute and must be the only part in the attribute.")}render(e){return Object.keys(e).reduce((t,n)=>{let r=e[n];return r==null?t:t+`${n=n.includes(`-`)?n:n.replace(/(?:^(webkit|moz|ms|o)|)(?=[A-Z])/g,`-$&`).toLowerCase()}:${r};`},``)}update(e,[t]){let{style:n}=e.element;if(this.ft===void 0)return this.ft=new Set(Object.keys(t)),this.render(t);for(let e of this.ft)t[e]??(this.ft.delete(e),e.includes(`-`)?n.removeProperty(e):n[e]=null);for(let e in t){let r=t[e];if(r!=null){this.ft.add(e);let t=typeof r==`string`&&r.endsWith(od);e.includes(`-`)||t?n.setProperty(e,t?r.slice(0,-11):r,t?ad:``):n[e]=r}}return y}});function sd(e,t){let n=new ImageData(e.width,e.height);t(n.data),e.getContext(`2d`)?.putImageData(n,0,0)}function cd(e,t,n){sd(e,e=>{let r=n?.subarray(0,4*t)??[];e.set(r);for(let n=r.length;n<4*t;n+=4)e.set(ni,n)})}function ld(e,t,n){t.length===3*e.width*e.height&&sd(e,e=>{for(let r=0,i=0;r<t.length;r+=3,i+=4){let a=t[r]??0,o=t[r+1]??0,s=t[r+2]??0,c=Math.max(a,o,s),l=n?ni[0]*(1-c/255):0;e[i]=a+l,e[i+1]=o+l,e[i+2]=s+l,e[i+3]=255}})}function ud(e,t,n){sd(e,e=>{for(let{cell:r,strip:i,pixel:a}of t){let t=n.get(i);for(let n=0;n<4;n++)e[4*r+n]=t?.[4*(a-1)+n]??ni[n]??0}})}var dd={small:{line:{width:28,height:1},matrix:{width:24,height:10}},large:{line:{width:48,height:1},matrix:{width:36,height:10}}},fd=class extends W{constructor(...e){super(...e),this.failure=``}follow(){let e=new IntersectionObserver(e=>{this.watch(e.at(-1)?.isIntersecting??!1)});return e.observe(this),[()=>e.disconnect(),()=>this.watch(!1)]}watch(e){this.leave?.(),this.leave=e?this.app.projector.show(this):void 0}willUpdate(){this.dataset.shape=this.request.height>1?`grid`:`line`}draw(e){this.failure=``;for(let t of this.querySelectorAll(`canvas`))ld(t,e,t.className===`dots`)}fail(e){this.failure=e}render(){let{width:e,height:t}=this.request;return v`<canvas class="glow" width=${e} height=${t}></canvas>
      <canvas class="dots" width=${e} height=${t} style=${X({aspectRatio:`${e} / ${t}`,"--tile":`${100/e}% ${100/t}%`})}></canvas>
      ${this.failure?v`<small>No preview. ${this.failure}</small>`:b}`}};U([C({attribute:!1,hasChanged:(e,t)=>!M(e,t)})],fd.prototype,`request`,void 0),U([w()],fd.prototype,`failure`,void 0),fd=U([S(`ws28xx-clip`)],fd);function pd(e,{effect:t,colors:n,speed:r,intensity:i,palette:a},o,s=_u(e.layout,a)){return v`<ws28xx-clip class=${o} .app=${e} .request=${{look:{effect:t,colors:n,speed:r,intensity:i,palette:a},palettes:s?[s]:[],...dd[o][e.effectNamed(t)?.kind===`matrix`?`matrix`:`line`]}}></ws28xx-clip>`}function md(e,t,n=``){let{effects:r,palettes:i}=e.choices,a=e.layout[t]??[],o=a.find(({id:e})=>e===n)?.name,[s,c]=t===`looks`?[pu,r]:[[du],i],l=[...c,...a].map(({name:e})=>e);return[...s,...l].filter(e=>e!==o)}function hd(e,t){let n=di(t.name,md(e,`looks`));e.open({kind:`look`,item:{...t,id:``,name:n}})}var gd=e=>({name:`My ${e.name.toLowerCase()}`,effect:e.name,colors:hu(e)});function _d(e,t,n){let r=di(t,md(e,`palettes`));e.open({kind:`palette`,item:{id:``,name:r,stops:n}})}var ef=e=>[...e].sort((e,t)=>e.position-t.position);function tf(e,t){let n=e.palettes?.find(({id:e})=>e===t)?.name;return e.looks?.filter(e=>n&&e.palette===n)??[]}var nf=(e,t,n)=>tf(e,t).reduce((e,t)=>si(e,`looks`,j(t,{palette:n})),e);function rf(e,t){let n={...t,stops:ef(t.stops)};return si(nf(e,t.id,t.name),`palettes`,n)}var af=(e,t)=>ci(nf(e,t),`palettes`,t);function of(e){let t=[0,...ef(e).map(({position:e})=>e),100],n=t.slice(1).map((e,n)=>e-(t[n]??0)),r=Math.max(...n);return Math.round((t[n.indexOf(r)]??0)+r/2)}var sf=e=>e.map(e=>({...e,position:Math.round(1e3-10*e.position)/10})).reverse(),cf=e=>ef(e).map((t,n)=>({...t,position:Math.round(1e3*n/(e.length-1))/10})),lf=e=>`#${e.map(e=>Math.round(e).toString(16).padStart(2,`0`)).join(``)}`,uf=e=>[1,3,5].map(t=>parseInt(e.slice(t,t+2),16));function df(e){let t=/^#?([\da-f]{3}|[\da-f]{6})$/.exec(e.trim().toLowerCase())?.[1];if(!t)throw new E(`Must be a colour such as #ff8000, not ${A(e)}.`);return`#${t.length===3?t.replace(/./g,`$&$&`):t}`}var ff=800,pf=class extends gc{slide(e){this.held=e.target.valueAsNumber,this.options.commit(this.held),clearTimeout(this.timer),this.timer=window.setTimeout(()=>this.held=void 0,ff)}render(){let{label:e,min:t,max:n,unit:r,track:i}=this.options,a=Math.round(this.held??this.options.value);return v`<label class="field">
      <span class="spread">${e}<span>${a}${r}</span></span>
      <input
        type="range"
        aria-label=${e}
        min=${t}
        max=${n}
        style=${X({background:`linear-gradient(to right, ${i.join(`, `)})`})}
        .value=${H(String(a))}
        @input=${this.slide}
      />
    </label>`}};U([C({attribute:!1})],pf.prototype,`options`,void 0),U([w()],pf.prototype,`held`,void 0),pf=U([S(`ws28xx-slider`)],pf);var mf=e=>v`<ws28xx-slider .options=${e}></ws28xx-slider>`,hf=[`var(--tint)`,`var(--brand)`];function gf(e,t,n){let r=[[`speed`,e.runs_s===0?null:`Speed`],[`intensity`,e.intensity&&`Intensity: ${e.intensity.toLowerCase()}`]].flatMap(([e,r])=>{let i=t(e);return!r||i===void 0?[]:mf({label:r,value:i,min:0,max:100,unit:`%`,track:hf,commit:t=>n(e,t)})});return r.length?v`<div class="flow">${r}</div>`:b}var _f=e=>`linear-gradient(to right, ${e.join(`, `)})`,ep=e=>_f(e.map(lf)),tp=class extends W{constructor(...e){super(...e),this.blend=ns(async e=>{let t=()=>_f(e.map(({color:e,position:t})=>`${e} ${t}%`));this.style.backgroundImage||=t(),this.style.backgroundImage=await this.app.api.swatch(e).then(ep,t)})}follow(){return[]}willUpdate(e){e.has(`stops`)&&this.blend(ef(this.stops))}};U([C({attribute:!1})],tp.prototype,`stops`,void 0),tp=U([S(`ws28xx-swatch`)],tp);var np=(e,t)=>v`<ws28xx-swatch class="swatch" .app=${e} .stops=${t}></ws28xx-swatch>`;function rp(e,t,n=e.layout){let r=_u(n,t);return r?np(e,r.stops):v`<span
    class="swatch"
    style=${X({backgroundImage:ep(e.choices.palettes.find(e=>e.name===t)?.swatch??[])})}
  ></span>`}var ip=(e,t=e.layout)=>[...new Set([...t.palettes??[],...e.choices.palettes].map(({name:e})=>e))],[ap,op]=[2e3,6500];function sp(e,t,n){let r=_r(t),i=typeof t==`number`;return v`<div class="color" role="group" aria-label=${e}>
    ${sl(e,lf(r),e=>n(uf(e)))}
    ${i?mf({label:`${e}: white`,value:t,min:ap,max:op,unit:` K`,track:[ap,(ap+op)/2,op].map(gr),commit:n}):v`<span>${e}<small>${lf(r)}</small></span>`}
    ${R(`White`,()=>n(i?r:fu),{pressed:i})}
  </div>`}function cp(e,t,n){if(!t.colors.length)return b;let r=!e.colors?.length,i=r?[]:hu(t,e.colors);return[i.map((e,r)=>sp(t.colors[r]??``,e,e=>n({colors:i.with(r,e)}))),J(`Use the light's own colour`,r,e=>n({colors:e?void 0:hu(t)}))]}var lp=(e,t,n,r)=>[gf(n,e=>t[e]??50,(e,t)=>r({[e]:t})),cp(t,n,r),n.palette?function(e,t,n,r){let i=i=>v`<label>
      <input
        type="radio"
        name="palette"
        .checked=${H(i===(t.palette??`Default`))}
        @change=${()=>r({palette:i})}
      />
      ${rp(e,i===`Default`?n:i)}<span>${i}</span>
    </label>`;return v`<div class="field" role="radiogroup" aria-label="Palette">
    <span>Palette</span>
    <div class="palettes">${[du,...ip(e)].map(i)}</div>
  </div>`}(e,t,n.palette,r):b];function up(e,t,{palette:n}){let r=e.stateOf(t,`palette`);if(!r||!n)return b;let{layout:i}=e.editor.saved,a=ip(e,i).map(e=>[e,e]),o=t=>e.callLight([`select.select_option`,{entity_id:r.entity_id,option:t}]);return v`<div class="pair action">
    ${q(`Palette`,r.state,[[du,du],...a],o)}
    ${rp(e,r.state===`Default`?n:r.state,i)}
  </div>`}function dp(e,t){let{effect:n,color_mode:r,color_temp_kelvin:i,rgb_color:a}=e.stateOf(t)?.attributes??{},o=e.editor.saved.layout.looks?.find(e=>e.name===n),s=e.effectNamed(o?.effect??n);if(!s)return b;let c=n=>{let r=Number(e.stateOf(t,n)?.state);return Number.isNaN(r)?void 0:r};return[gf(s,c,(n,r)=>e.callLight([`number.set_value`,{entity_id:e.stateOf(t,n)?.entity_id,value:r}])),up(e,t,s),o?b:R(`Keep as a look`,()=>{let n=r===`color_temp`?i:a,o=e.stateOf(t,`palette`)?.state??``;hd(e,{...gd(s),colors:hu(s,n?[n]:[]),speed:c(`speed`),intensity:c(`intensity`),palette:ip(e).includes(o)?o:void 0})},{icon:`M17,18V5H7V18L12,15.82L17,18M17,3A2,2 0 0,1 19,5V21L12,18L5,21V5C5,3.89 5.9,3 7,3H17M11,7H13V9H15V11H13V13H11V11H9V9H11V7Z`})]}var fp=`off`,pp=[`rgb`,`rgbw`,`rgbww`,`hs`],mp={Red:0,Orange:28,Yellow:55,Green:120,Cyan:180,Blue:230,Violet:275,Pink:320},hp=e=>`hsl(${e} 100% 50%)`;function gp(e,t,n){let r=e.stateOf(t);return!r||r.state===`unavailable`?b:ol(`${n} power`,r.state===`on`,t=>e.callLight([t?`light.turn_on`:`light.turn_off`,{entity_id:r.entity_id}]))}function _p({hs_color:e,color_mode:t},n){let[r,i]=t!==`color_temp`&&e||[30,100];return v`<div class="swatches" role="group" aria-label="Colours">
      ${Object.entries(mp).map(([e,t])=>v`<button
            aria-label=${e}
            title=${e}
            style=${X({background:hp(t)})}
            @click=${()=>n({hs_color:[t,100]})}
          ></button>`)}
    </div>
    <div class="pair">
      ${mf({label:`Hue`,value:r,min:0,max:360,unit:`°`,track:[0,60,120,180,240,300,360].map(hp),commit:e=>n({hs_color:[e,i||100]})})}
      ${mf({label:`Saturation`,value:i,min:0,max:100,unit:`%`,track:[`#fff`,hp(r)],commit:e=>n({hs_color:[r,e]})})}
    </div>`}function em(e,t){let n=e.stateOf(t);if(!n)return v`<p class="muted">Save, and this becomes a light to try here.</p>`;if(n.state===`unavailable`)return v`<p class="muted">This light is unavailable, because its output is not working.</p>`;let{attributes:r,entity_id:i}=n,{supported_color_modes:a=[],effect_list:o=[]}=r,s=t=>e.callLight([`light.turn_on`,{entity_id:i,...t}]);return[mf({label:`Brightness`,value:Math.ceil((r.brightness??0)/2.55-.4),min:0,max:100,unit:`%`,track:[`#33363d`,`#ffe9b8`],commit:e=>s({brightness_pct:e})}),a.some(e=>pp.includes(e))?_p(r,s):b,a.includes(`color_temp`)?function(e,t){let{min_color_temp_kelvin:n=2e3,max_color_temp_kelvin:r=6500}=e;return mf({label:`White temperature`,value:e.color_temp_kelvin??(n+r)/2,min:n,max:r,unit:` K`,track:[n,(n+r)/2,r].map(gr),commit:e=>t({color_temp_kelvin:e})})}(r,s):b,q(`Effect`,r.effect??fp,[...new Set([fp,...o])].map(e=>[e,e===fp?`None`:e]),n=>n===fp?s({effect:n}):function(e,t,n){let r=e.editor.saved.layout.looks?.find(e=>e.name===n),i=r?r.speed:Number(e.stateOf(t,`speed`)?.state??50);im(e,{entity_id:e.stateOf(t)?.entity_id,effect:n},nd(e.effectNamed(r?.effect??n),i))}(e,t,n)),dp(e,t)]}var tm={matrix:`a matrix`,white:`two whites`};function nm(e){let t=L(e.editor.saved.layout),{light:n=``}=e.selection,[r=``]=t.has(n)?[n]:t.keys(),i=t.get(r);return i?{key:r,name:i}:void 0}function rm(e,t,n){let r=e.stateOf(t)?.attributes.effect_list;if(r&&!r.includes(n.name))return tm[n.kind]??`red, green and blue`}function im(e,t,n){e.callLight([`ws28xx.set_effect`,n?{...t,duration:10}:t]),n&&e.tell(n,!1,1e4)}function am(e,t){let n=nm(e),r=n&&e.stateOf(n.key);if(!n||!r)return`Save a strip first, to have a light to try this on.`;if(r.state===`unavailable`)return`${n.name} is unavailable.`;let i=e.effectNamed(t.effect),a=i&&rm(e,n.key,i);if(a)return`${t.effect} needs ${a}. Choose another light than ${n.name}.`;try{let n=td(t,e.layout,e.editor.saved.layout);e.note=void 0,im(e,{entity_id:r.entity_id,...n},nd(i,t.speed))}catch(e){return T(e)}}function om(e,t){let n=nm(e);if(!n)return b;let r=n=>{e.select({light:n}),t?.()};return v`<div class="picker">
    ${q(`Try on`,n.key,[...L(e.editor.saved.layout)],r)}
    ${gp(e,n.key,n.name)}
  </div>`}var sm=class extends id{constructor(...e){super(...e),this.trying=!1}get look(){let e=this.app.effectNamed(this.item.effect);return e?gu(this.item,e):this.item}change(e){super.change(e),this.showOnLight()}showOnLight(){this.error=this.trying&&am(this.app,this.look)||``}async apply(){let{app:e}=this,t={...this.look,id:this.item.id||oi()};await this.accepts(si(e.layout,`looks`,t),`looks`)&&(e.edit(si(e.layout,`looks`,t)),this.item.id||e.tell(`Added ${t.name} to My looks. Save, and the lights will list it.`),this.close())}delete(){let{app:e,item:t}=this;e.edit(ci(e.layout,`looks`,t.id)),e.tell(`Deleted ${t.name}. Whatever calls it by name will fail. Undo restores it.`),this.close()}tryRow(){let{app:e}=this;if(!nm(e))return b;let t=()=>{this.trying=!this.trying,this.showOnLight()},n=this.trying&&e.note?.error?e.note.text:``,r=this.trying&&nd(e.effectNamed(this.look.effect),this.look.speed);return v`<div class="trying">
        ${om(e,()=>this.showOnLight())}
        ${R(`Try it`,t,{icon:a,pressed:this.trying})}
      </div>
      ${r?v`<p class="muted" role="status">${r}</p>`:b}
      ${n?v`<p class="error" role="alert">${n}</p>`:b}`}render(){let{app:e,item:t}=this,r=e.effectNamed(t.effect),a=n=>this.change({name:ui(n,md(e,`looks`,t.id))}),o=e.choices.effects.map(({name:e})=>[e,e]);return ru(t.id?`Edit look`:`New look`,this.close,v`${pd(e,this.look,`large`)}
        <div class="stack body">
          ${this.tryRow()}
          <div class="pair">
            ${K(`Name`,t.name,a)}
            ${q(`Effect`,t.effect,o,e=>this.change({effect:e}))}
          </div>
          <p class="muted">${r?.description}</p>
          ${r&&lp(e,t,r,e=>this.change(e))}
        </div>
        ${this.actions(`look`,()=>this.apply(),[z(`Delete`,i,()=>this.delete()),z(`Duplicate`,n,()=>hd(e,t))])}`,`roomy`)}};U([w()],sm.prototype,`trying`,void 0),sm=U([S(`ws28xx-look-dialog`)],sm);
/**
* @license
* Copyright 2021 Google LLC
* SPDX-License-Identifier: BSD-3-Clause
*/var cm=ac(class extends oc{constructor(){super(...arguments),this.key=b}render(e,t){return this.key=e,t}update(e,[t,n]){return t!==this.key&&(pc(e),this.key=t),n}}),lm={ArrowLeft:-1,ArrowDown:-1,ArrowRight:1,ArrowUp:1,PageDown:-10,PageUp:10,Home:-100,End:100},um=3,dm=class extends W{constructor(...e){super(...e),this.chosen=0}get bar(){return(this.querySelector(`.swatch`)??this).getBoundingClientRect()}set(e){this.commit(this.stops=e)}edit(e,t){this.set(this.stops.map((n,r)=>r===e?{...n,...t}:n))}move(e,t){this.edit(e,{position:D(Math.round(t),0,100)})}async choose(e){this.chosen=e,await this.updateComplete,this.querySelectorAll(`.stop`)[e]?.focus()}async add(e){let t=await this.app.api.swatch(ef(this.stops)).catch(()=>[]),n=lf(t[Math.round(e/100*(t.length-1))]??[255,255,255]);this.stops.length>=16||(this.set([...this.stops,{position:e,color:n}]),await this.choose(this.stops.length-1))}drop(e){this.stops.length<=2||(this.set(this.stops.filter((t,n)=>n!==e)),this.choose(Math.max(e-1,0)))}tap({clientX:e}){let{left:t,width:n}=this.bar;this.add(D(Math.round(100*(e-t)/n),0,100))}handle({position:e,color:t},n){return v`<div
      class="stop ${n===this.chosen?`chosen`:``}"
      role="slider"
      tabindex="0"
      aria-label="Stop ${n+1}"
      aria-valuemin="0"
      aria-valuemax="100"
      aria-valuenow=${e}
      aria-valuetext="${t} at ${e}%"
      style=${X({left:`${e}%`,"--color":t})}
      @focus=${()=>this.chosen=n}
      @pointerdown=${t=>{t.currentTarget.setPointerCapture(t.pointerId),this.drag={x:t.clientX,position:e,moved:!1},this.chosen=n}}
      @pointermove=${({clientX:e})=>{let{drag:t}=this;t&&(t.moved||=Math.abs(e-t.x)>=um)&&this.move(n,t.position+100*(e-t.x)/this.bar.width)}}
      @lostpointercapture=${()=>this.drag=void 0}
      @keydown=${t=>{let r=lm[t.key];if(r)this.move(n,e+r);else if(t.key===`Delete`||t.key===`Backspace`)this.drop(n);else return;t.preventDefault()}}
    ></div>`}fields({position:e,color:t},n){return v`<div class="stop-fields" role="group" aria-label="Selected stop">
      ${sl(`Pick a colour`,t,e=>this.edit(n,{color:e}))}
      ${K(`Colour`,t,e=>this.edit(n,{color:df(e)}))}
      ${rl(`Position (%)`,e,e=>this.edit(n,{position:e}),{min:0,max:100,fractions:!0})}
      ${z(`Remove stop`,i,()=>this.drop(n),this.stops.length<=2)}
    </div>`}render(){let{app:e,stops:t,chosen:n}=this,r=t[n],i=t.length>=16;return v`<div class="stops">
        <div @click=${this.tap}>${np(e,t)}</div>
        ${t.map((e,t)=>this.handle(e,t))}
      </div>
      <small>
        Drag a stop, or move it with the arrow keys.
        ${i?`A palette can have 16 stops at most.`:`Tap the gradient to add one.`}
      </small>
      ${r&&cm(n,this.fields(r,n))}
      <div class="row">
        ${R(`Add a stop`,()=>this.add(of(t)),{icon:o,disabled:i})}
        ${R(`Reverse`,()=>this.set(sf(t)),{icon:`M21,9L17,5V8H10V10H17V13M7,11L3,15L7,19V16H14V14H7V11Z`})}
        ${R(`Space evenly`,()=>this.set(cf(t)),{icon:`M8 2V5H10V19H8V22H6V19H4V5H6V2H8M16 2V7H14V17H16V22H18V17H20V7H18V2H16Z`})}
      </div>`}};U([C({attribute:!1})],dm.prototype,`stops`,void 0),U([C({attribute:!1})],dm.prototype,`commit`,void 0),U([w()],dm.prototype,`chosen`,void 0),dm=U([S(`ws28xx-stops`)],dm);var fm=class extends id{constructor(...e){super(...e),this.effect=`Rainbow`}async apply(){let{app:e}=this,t={...this.item,id:this.item.id||oi()};await this.accepts(rf(e.layout,t),`palettes`)&&(e.edit(rf(e.layout,t)),this.item.id||e.tell(`Added ${t.name} to My palettes.`),this.close())}async delete(){let{app:e,item:t}=this,n=tf(e.layout,t.id).map(({name:e,effect:t})=>`The look “${e}” will take the usual palette of ${t}.`),r={title:`Delete a palette that is in use?`,lines:n,action:`Delete anyway`};(!n.length||await e.ask(r))&&(e.edit(af(e.layout,t.id)),e.tell(`Deleted ${t.name}. Undo restores it.`),this.close())}render(){let{app:e,item:t,effect:r}=this,a=n=>this.change({name:ui(n,md(e,`palettes`,t.id))}),o=e.choices.effects.flatMap(({name:e,palette:t})=>t?[[e,e]]:[]),s={id:`preview`,name:`Preview`,stops:ef(t.stops)};return ru(t.id?`Edit palette`:`New palette`,this.close,v`${pd(e,{effect:r,palette:s.name},`large`,s)}
        <div class="stack body">
          <div class="pair">
            ${K(`Name`,t.name,a)}
            ${q(`Preview with`,r,o,e=>this.effect=e)}
          </div>
          <ws28xx-stops
            class="stack"
            .app=${e}
            .stops=${t.stops}
            .commit=${e=>this.change({stops:e})}
          ></ws28xx-stops>
        </div>
        ${this.actions(`palette`,()=>this.apply(),[z(`Delete`,i,()=>this.delete()),z(`Duplicate`,n,()=>_d(e,t.name,t.stops))])}`,`roomy`)}};U([w()],fm.prototype,`effect`,void 0),fm=U([S(`ws28xx-palette-dialog`)],fm);var pm=(e,t)=>e.strips.filter(({supply:e})=>e===t);function mm(e,t,n){let r=e.strips.map(e=>{let r=n.includes(e.id);return r===(e.supply===t)?e:j(e,{supply:r?t:void 0})});return{...e,strips:r}}var hm=(e,t,n)=>si(mm(e,t.id,n),`supplies`,t),gm=(e,t)=>ci(mm(e,t,[]),`supplies`,t),_m=/^(switch|input_boolean)\./,eh=class extends id{async apply(){let{app:e}=this,{strips:t,...n}=this.item,r={...n,id:n.id||oi()};await this.accepts(hm(e.layout,r,t),`supplies`)&&(e.edit(hm(e.layout,r,t)),this.close())}delete(){let{app:e,item:t}=this;e.edit(gm(e.layout,t.id)),e.tell(`Deleted ${t.name}, so its budget no longer holds. Undo restores it.`),this.close()}switches(){let{states:e}=this.app.api.hass,t=new Set([...Object.keys(e),this.item.switch??``].filter(e=>_m.test(e))),n=t=>e[t]?e[t].attributes.friendly_name??`Unnamed`:`Missing`;return[[``,`None: always on`],...[...t].map(e=>[e,`${n(e)} (${e})`]).sort((e,t)=>e[1].localeCompare(t[1]))]}stripSwitch(e){let{id:t,strips:n}=this.item,r=this.app.layout.supplies?.find(n=>n.id===e.supply&&n.id!==t),i=n.filter(t=>t!==e.id);return J(r?`${e.name} (now on ${r.name})`:e.name,n.includes(e.id),t=>this.change({strips:t?[...i,e.id]:i}))}render(){let{app:e,item:t}=this,n=al(t,e.choices.supply_defaults,e=>this.change(e));return ru(t.id?`Edit supply`:`Add a supply`,this.close,v`<div class="stack body">
          <div class="pair">
            ${K(`Name`,t.name,e=>this.change({name:ai(e)}))}
            ${n(`Budget (mA)`,`max_milliamps`,{min:1,max:1e6,fractions:!0,hint:`Somewhat under its rating`})}
          </div>
          <div class="field" role="group" aria-label="Strips that it feeds">
            <span>Strips that it feeds</span>
            ${e.layout.strips.map(e=>this.stripSwitch(e))}
          </div>
          ${q(`Switch`,t.switch??``,this.switches(),e=>this.change({switch:e||void 0}))}
          ${t.switch?v`<div class="pair">
                  ${n(`On delay (s)`,`on_delay_s`,{min:0,max:60,fractions:!0,hint:`From switching on to the first data`})}
                  ${n(`Off delay (s)`,`off_delay_s`,{min:0,max:86400,fractions:!0,hint:`From dark to switching off`})}
                </div>`:b}
        </div>
        ${this.actions(`supply`,()=>this.apply(),z(`Delete`,i,()=>this.delete()))}`)}};eh=U([S(`ws28xx-supply-dialog`)],eh);function th(e,t){e.select({light:I(t),edge:{index:0,end:`last`},shown:!0})}function nh(e,t){let n=e.choices.limits[t],r=(e.layout[t]?.length??0)<n;return r||e.tell(`There can be ${n} ${t} at most. Delete one first.`,!0),r}function rh(e,t,n=e.selection.adding){let r=e.choices.limits.segments,i=n?e.segment:void 0;if(!i&&e.layout.segments.length>=r){e.tell(`There can be ${O(r)} segments at most. Merge or delete some first.`,!0);return}let a=i?.id??oi();e.update(()=>{e.editor.edit({layout:(i?_a:ma)(e.layout,a,t)}),e.selection={light:I(a),shown:!0},e.selection.edge={index:(e.segment?.ranges.length??1)-1,end:`last`}})}function ih(e,t,n){let{selection:r,segment:i,layout:a}=e,{span:o,edge:s}=r;if(o){let n=D(t,1,a.strips.find(({id:e})=>e===o.strip)?.pixels??1),i=o.first===o.last?n:o.first;e.select({...r,span:{...o,first:i,last:n},shown:!0})}else i&&s&&(e.selection={...r,shown:!0},e.edit(eo(a,i.id,s.index,s.end,t),n))}function ah(e,t){let n=ss(e.selection,e.segment);n&&ih(e,n.last+t,e.selection.edge)}async function oh(e,t,n,r){let i=L(e.layout),a;try{let n=t.length?await e.api.users():{};a=t.flatMap(e=>(n[e]??[]).map(({entity_id:t,name:n})=>`${i.get(e)??`It`} is used by the ${t.replace(/\..*/,``)} “${n}”.`))}catch(e){a=[`Automations and scenes could not be checked. ${T(e)}`]}return!a.length||e.ask({title:n,lines:a,action:r})}async function sh(e,t){if(await oh(e,t,`Change an entity ID that is in use?`,`Change anyway`))try{await e.api.matchIds(t),e.update(()=>e.renamed=[])}catch(t){e.tell(T(t),!0)}}async function ch(e,t){let n=L(t(e.layout));return await oh(e,[...L(e.layout).keys()].filter(t=>!n.has(t)&&e.editor.saved.lights[t]),`Delete a light that is in use?`,`Delete anyway`)?(e.edit(t(e.layout)),!0):!1}var lh=4096,uh=6500;function dh(e){let t=e.filter(e=>e!==`-`),n=t.filter(e=>`RGB`.includes(e)),r=e.join(``);if(!t.length)throw new E(`Nothing lit. Check the power, the shared ground, and that the data wire goes to the strip's input end, where its arrows start.`);if(n.length&&new Set(n).size===1&&n.length===t.length)return{order:r.replace(/[RGB]/g,`W`)};if(n.length&&new Set(t).size<t.length)throw new E(`Two outputs looked the same. If both were white, call the yellower one warm. Otherwise check that the chip is the right one.`);if(n.length===1||n.length===2)throw new E(`Only some of red, green and blue lit. Check that the chip is the right one, and look for a loose wire.`);return r.includes(`C`)&&!r.includes(`W`)?{order:r.replaceAll(`C`,`W`),warm_kelvin:uh}:{order:r}}function fh(e,t){let n=Math.min(lh,t),[r,i]=[1,n],a=()=>Math.ceil((r+i)/2);for(let o of e)o?r=a():i=a()-1,r===n&&(i=n=Math.min(2*n,t));return{least:r,most:i,pixel:a(),ceiling:n}}var ph=({least:e,most:t})=>Math.ceil(Math.log2(t-e+1)),mh=96,hh=3,gh=[[`R`,`Red`,`#ff3b30`],[`G`,`Green`,`#22c55e`],[`B`,`Blue`,`#2f6bff`],[`W`,`Warm white`,`#ffd199`],[`C`,`Cold white`,`#e4f0ff`],[`-`,`Nothing`,`#2c2c2c`]],Z=class extends W{constructor(...e){super(...e),this.limit=1,this.sights=[],this.answers=[],this.nudge=0}follow(){return[()=>this.app.showTest()]}get outputs(){return this.app.orderOf(this.strip).length}get search(){return fh(this.answers,this.limit)}get length(){return D(this.search.least+this.nudge,1,this.search.ceiling)}updated(){let{sights:e,search:t,length:n}=this,r=e.length<this.outputs,i=r?e.length:e.findIndex(e=>e!==`-`),a=Array.from({length:this.outputs},(e,t)=>t===i?mh:0),o=!r&&t.least===t.most,s=r?1:o?n:t.pixel,c=o?s:Math.min(s+hh-1,t.ceiling),{chip:l,timing:u,clock_hz:d,invert:f}=this.strip,p=j({id:`probe`,name:this.strip.name,chip:l,output:this.strip.output,pixels:t.ceiling},{timing:u,clock_hz:d,invert:f});this.app.showTest({strip:p,marks:[{strip:p.id,first:s,last:c,wire:a}]})}back(){this.nudge=0,this.answers.length?this.answers=this.answers.slice(0,-1):this.sights.length?this.sights=this.sights.slice(0,-1):this.finish()}askColor(){return v`<small>Colours: ${this.sights.length+1} of ${this.outputs}</small>
      <h3>What colour is the start of the strip?</h3>
      <p class="muted">
        One output of the first ${hh} pixels is on. If they differ from each other, go back
        and choose another chip.
      </p>
      <div class="answers">
        ${gh.map(([e,t,n])=>R(v`<i style=${X({background:n})}></i>${t}`,()=>this.sights=[...this.sights,e],{kind:`large`}))}
      </div>`}askLength(e){let t=e=>()=>this.answers=[...this.answers,e];return v`<small>Length: about ${k(ph(e),`answer`)} to go</small>
      <h3>Is anything lit, anywhere on the strip?</h3>
      <p class="muted">
        Trying pixel ${O(e.pixel)}. So far the strip has between ${O(e.least)}
        and ${O(e.most)}.
      </p>
      <div class="answers">
        ${R(`Yes, it is lit`,t(!0),{kind:`large`})}
        ${R(`No, all dark`,t(!1),{kind:`large`})}
      </div>`}result(e){let{length:t,search:n}=this;return v`<small>Finished</small>
      <h3>${k(t,`pixel`)}, wired ${e.order}</h3>
      <p class="muted">
        ${t===this.limit?`That is the most this output takes, so the strip may be longer.`:`The very last pixel should be lit now. If it is not, step until it is.`}
      </p>
      ${ic(t,e=>this.nudge=D(t+e,1,n.ceiling)-n.least)}
      ${R(`Use these`,()=>this.finish({...e,pixels:t}),{kind:`primary large`})}`}question(){let{sights:e,search:t}=this,n;if(e.length<this.outputs)return this.askColor();try{n=dh(e)}catch(e){return v`<h3>That does not add up</h3>
        <p class="error">${T(e)}</p>
        ${R(`Start again`,()=>this.sights=[],{kind:`large`})}`}return t.least<t.most?this.askLength(t):this.result(n)}render(){let e=this.sights.length+this.answers.length;return v`<progress aria-label="Progress" max=${this.outputs+this.answers.length+ph(this.search)} value=${e}></progress>
      <div class="stack" aria-live="polite">${this.question()}</div>
      <div class="row">
        ${R(`Back`,()=>this.back(),{icon:`M20,11V13H8L13.5,18.5L12.08,19.92L4.16,12L12.08,4.08L13.5,5.5L8,11H20Z`,kind:`quiet`})}
      </div>`}};U([C({attribute:!1})],Z.prototype,`strip`,void 0),U([C({attribute:!1})],Z.prototype,`limit`,void 0),U([C({attribute:!1})],Z.prototype,`finish`,void 0),U([w()],Z.prototype,`sights`,void 0),U([w()],Z.prototype,`answers`,void 0),U([w()],Z.prototype,`nudge`,void 0),Z=U([S(`ws28xx-assistant`)],Z);var _h=32,eg=String.raw`(25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)`,tg=new RegExp(String.raw`^${eg}(\.${eg}){3}(/(3[0-2]|[12]?\d))?$`),ng=/^(?=.{1,253}$)[\w-]{1,63}(\.[\w-]{1,63})*\.?$/;function rg(e){let t=e.trim();if((/^[\d.]+$/.test(t)?tg:ng).test(t))return t;throw new E(`Must be a host name or an IPv4 address, with no http:// or port${t?`, not ${A(t)}`:``}.`)}function ig(e){let t=[...new Set(e.match(/[^\s,;]+/g))],n=t.find(e=>!tg.test(e));if(n)throw new E(`${A(n)} is not an IPv4 address, or a network such as 192.168.1.0/24.`);if(t.length>_h)throw new E(`There can be ${_h} senders at most. Name a network instead.`);return t}var ag=(e,{type:t})=>e.choices.outputs[t],og=(e,t)=>ag(e,t)?.settings.find(({key:e,usual:n})=>(t[e]??n)===null);function sg(e,t){let n=ag(e,t);if(!n)return t.type;let r=og(e,t);if(r&&n.title.includes(`{${r.key}}`))return n.label;let i=e=>n.settings.find(t=>t.key===e)?.usual;return n.title.replace(/\{(\w+)\}/g,(e,n)=>String(t[n]??i(n)))}var cg=(e,t)=>M({...t,...e},t);function lg(e,t){let n=t&&e.choices.chips[t.chip]?.clocked,r=e=>t&&cg(e,t.output)?t.output:e,i=e.choices.output_offers.filter(t=>!n||ag(e,t)?.has_clock),a=e.layout.strips.filter(e=>e.id!==t?.id),o=e=>Object.keys(e).length>1?a.find(t=>cg(e,t.output)):void 0,s=i.map(e=>({output:r(e),user:o(e)}));return!t||s.some(({output:e})=>e===t.output)?s:[...s,{output:t.output}]}function ug(e,t,n){let{label:r,hint:i,usual:a}=e;switch(e.control){case`host`:return v`<div class="whole">
        ${K(r,String(t??``),e=>n(rg(e)),{hint:i})}
      </div>`;case`whole`:return il(r,t,n,{min:e.low,max:e.high,placeholder:String(a??``),hint:i});case`flag`:return v`<div class="field">
        ${J(r,!!(t??a),e=>n(e===a?void 0:e))}
        <small>${i}</small>
      </div>`}}var dg={min:1,max:65535},fg={min:1,max:1e8},pg=[[`3`,`RGB`],[`4`,`RGBW`],[`5`,`RGB and two whites`]];function mg(e,t,n){let r=e.choices.stream_defaults,i=e=>n(j(t,e)),a=al(t,r,i),o=al(t,t.first_channel?{}:r,e=>i({first_pixel:void 0,first_channel:void 0,...e}));return v`<div class="pair">
    ${a(`Listen on port`,`port`,dg)}
    ${a(`Timeout (s)`,`timeout_s`,{min:.1,max:3600,fractions:!0})}
    ${o(`From pixel`,`first_pixel`,fg)}
    ${o(`Or from channel`,`first_channel`,{min:1,max:5e8})}
    <div class="whole stack">
      ${q(`Pixels from xLights or Falcon Player are`,String(t.untyped_channels??3),pg,e=>i({untyped_channels:e===`3`?void 0:Number(e)}))}
      ${J(`Apply the strip's colour balance`,!!t.apply_balance,e=>i({apply_balance:e||void 0}))}
    </div>
  </div>`}function hg(e,t,n){return v`<details>
    <summary>Receive a stream<span class="muted">${t?`On`:`Off`}</span></summary>
    <div class="stack">
      ${K(`Allowed senders`,t?.senders.join(`, `)??``,e=>{let r=ig(e);n(r.length?{...t,senders:r}:void 0)},{placeholder:`None, so nothing listens`,hint:`Where LedFx, Hyperion or xLights runs: 192.168.1.20, or 192.168.1.0/24`})}
      ${t?mg(e,t,n):b}
      <small>
        DDP has no authentication or encryption, and a sender's address can be forged. Keep it to a
        network that you trust.
      </small>
    </div>
  </details>`}var gg=e=>e.split("`").map((e,t)=>t%2?v`<code>${e}</code>`:e),_g=e=>e.some(({fatal:e,strip_id:t})=>e&&t)?`bad`:`warn`;function e_(e,t){return e.length?v`<ul class="advice" aria-label="Problems">
    ${e.map(e=>{let n=e.strip_id&&t?.(e.strip_id),r=e.fatal?`cannot work yet`:`may flicker`,i=e.strip_id?`${n??`This strip`} ${r}.`:`No SPI bus.`;return v`<li class=${_g([e])}>
        <b>${i}</b> ${gg(e.advice.replace(/\.?$/,`.`))}
      </li>`})}
  </ul>`:b}var t_=[6,9,14,20,25,30,34,39],n_={data:`Data in`,clock:`Clock in`,ground:`Ground`};function r_(e){let t=t=>Math.abs(t-(e[0]?.pin??0)),n=t_.reduce((e,n)=>t(n)<t(e)?n:e),r=[...e,{signal:`ground`,pin:n,gpio:null}];return v`<div class="header" aria-hidden="true">${Array.from({length:40},(e,t)=>v`<i class="${r.find(({pin:e})=>e===t+1)?.signal??``} ${t%2?`even`:`odd`}"></i>`)}</div>
    <ul class="pins">
      ${r.map(({signal:e,pin:t,gpio:n})=>v`<li>
            <i class=${e}></i>${n_[e]??e} to
            <b>pin ${t}</b>${n===null?``:` (GPIO ${n})`}
          </li>`)}
    </ul>
    <small>The square is pin 1. Power the strip from its own supply, and join the grounds.</small>`}var i_=class extends W{constructor(...e){super(...e),this.advise=!0}willUpdate(e){e.has(`strip`)&&this.load(this.strip)}async load(e){let{chip:t,pixels:n,output:r,timing:i,clock_hz:a}=e,o={id:`strip`,name:`This strip`,chip:t,pixels:n,output:r,timing:i,clock_hz:a},s=og(this.app,r)?void 0:await this.app.api.wiring(o).catch(T);e===this.strip&&(this.answer=s)}render(){let{answer:e,strip:t}=this;if(!e)return b;if(typeof e==`string`)return v`<small class="error">${e}</small>`;let{pins:n,wire_fps:r,most_pixels:i,problems:a}=e,o=r<10?r.toFixed(1):O(Math.floor(r));return v`${n.length?r_(n):b}
      <p>
        With ${k(t.pixels,`pixel`)}, the wire allows <b>${o} frames a second</b>.
        <span class=${t.pixels>i?`error`:``}>
          This output takes up to ${k(i,`pixel`)}.
        </span>
      </p>
      ${this.advise?e_(a):b}`}};U([C({attribute:!1})],i_.prototype,`strip`,void 0),U([C({attribute:!1})],i_.prototype,`advise`,void 0),U([w()],i_.prototype,`answer`,void 0),i_=U([S(`ws28xx-wiring`)],i_);var a_={min:1500,max:1e4},o_={standard:`Standard`,long_one:`Long ones`,slow:`Slow`},s_=[[`restore`,`As it was`],[`off`,`Off`],[`on`,`On`]],c_=[[`hold`,`Stay lit`],[`dark`,`Go dark`]],l_={R:`Red`,G:`Green`,B:`Blue`,W:`White`,C:`Cold white`},u_={order:void 0,timing:void 0,clock_hz:void 0,invert:void 0};function d_(e,t){let n=e.trim().toUpperCase();if(!n||n.length===t&&/^[RGBWC-]+$/.test(n))return n||void 0;throw new E(`Must be ${t} letters out of R, G, B, W, C and - for not connected.`)}function f_(e,{output:t},n){let r=ag(e,t)?.no_assistant;return r?v`<small>${r}</small>`:R(`Find the order and length for me`,n,{icon:`M7.5,5.6L5,7L6.4,4.5L5,2L7.5,3.4L10,2L8.6,4.5L10,7L7.5,5.6M19.5,15.4L22,14L20.6,16.5L22,19L19.5,17.6L17,19L18.4,16.5L17,14L19.5,15.4M22,2L20.6,4.5L22,7L19.5,5.6L17,7L18.4,4.5L17,2L19.5,3.4L22,2M13.34,12.78L15.78,10.34L13.66,8.22L11.22,10.66L13.34,12.78M14.37,7.29L16.71,9.63C17.1,10 17.1,10.65 16.71,11.04L5.04,22.71C4.65,23.1 4,23.1 3.63,22.71L1.29,20.37C0.9,20 0.9,19.35 1.29,18.96L12.96,7.29C13.35,6.9 14,6.9 14.37,7.29Z`,kind:`accent`})}function p_(e,t,n){let r=e.choices.chips[t.chip],i=e.orderOf(t),a=al(t,{...e.choices.strip_defaults,...r},n);return v`<details>
      <summary>Colour</summary>
      <div class="pair">
        ${i.includes(`W`)?a(i.includes(`C`)?`Warm white (K)`:`White (K)`,`warm_kelvin`,a_):b}
        ${i.includes(`C`)?a(`Cold white (K)`,`cold_kelvin`,a_):b}
        ${a(`Gamma`,`gamma`,{min:1,max:4,fractions:!0})}
        ${Object.entries(l_).filter(([e])=>i.includes(e)).map(([e,r])=>il(`${r} balance`,t.balance?.[e],r=>n({balance:j(t.balance??{},{[e]:r})}),{min:.01,max:1,fractions:!0,placeholder:`1`}))}
      </div>
    </details>
    <details data-section="Power">
      <summary>Power</summary>
      <div class="pair">
        ${function(e,t,n){let r=e.layout.supplies?.map(({id:e,name:t})=>[e,t])??[],i=r.length?`None`:`None. Add one under Power`;return v`<div class="whole">
    ${q(`Shared supply`,t.supply??``,[[``,i],...r],e=>n({supply:e||void 0}))}
  </div>`}(e,t,n)}
        ${a(`Voltage (V)`,`volts`,{min:1,max:60,fractions:!0})}
        ${a(`Budget (mA)`,`max_milliamps`,{min:1,max:1e6,fractions:!0})}
        ${a(`Per channel (mA)`,`channel_milliamps`,{min:.1,max:1e4,fractions:!0})}
        ${a(`Per dark pixel (mA)`,`idle_milliamps`,{min:0,max:100,fractions:!0})}
        ${q(`At start-up`,t.on_start??`restore`,s_,e=>n({on_start:e===`restore`?void 0:e}))}
        ${q(`At shutdown`,t.on_stop??`hold`,c_,e=>n({on_stop:e===`hold`?void 0:e}))}
      </div>
    </details>
    <details>
      <summary>Timing</summary>
      <div class="pair">
        ${a(`Most frames a second`,`max_fps`,{min:1,max:1e3})}
        ${a(`Usual fade (s)`,`transition_s`,{min:0,max:60,fractions:!0})}
        ${r?.clocked?[a(`Clock (Hz)`,`clock_hz`,{min:5e4,max:25e6}),J(`Inverted`,!!t.invert,e=>n({invert:e||void 0}))]:q(`Pulses`,t.timing??`standard`,e.choices.timings.map(e=>[e,o_[e]??e]),e=>n({timing:e}))}
      </div>
    </details>`}function m_(e,t,n,r){let{chips:i,limits:a}=e.choices,o=lg(e,t),s=i[t.chip]?.order??``;return v`<div class="pair">
      ${K(`Name`,t.name,e=>n({name:ai(e)}))}
      ${q(`Chip`,t.chip,Object.entries(i).map(([e,t])=>[e,t?.name??e]),e=>n({...u_,chip:e}))}
    </div>
    ${q(`Output`,String(o.findIndex(({output:e})=>M(e,t.output))),o.map(({output:t,user:n},r)=>[String(r),sg(e,t)+(n?`, used by ${n.name}`:``)]),e=>n({output:o[Number(e)]?.output??t.output}))}
    ${function(e,t,n){let r=ag(e,t)?.settings.map(e=>ug(e,t[e.key],r=>n(j(t,{[e.key]:r}))));return r?.length?v`<div class="pair">${r}</div>`:b}(e,t.output,e=>n({output:e}))}
    <ws28xx-wiring class="inset stack" .app=${e} .strip=${t}></ws28xx-wiring>
    <div class="pair">
      ${rl(`Pixels`,t.pixels,e=>n({pixels:e}),{min:1,max:a.pixels,hint:`One per chip, which may drive several LEDs`})}
      ${K(`Wire order`,t.order??``,e=>n({order:d_(e,s.length)}),{placeholder:s,hint:`W is warm, C cold, - not connected`})}
    </div>
    ${f_(e,t,r)} ${p_(e,t,n)}
    ${hg(e,t.stream,e=>n({stream:e}))}`}var h_=({segments:e})=>F(e.flatMap(({ranges:e})=>e)),g_=class extends id{firstUpdated(){let e=this.querySelector(`[data-section="${this.section??``}"]`);e&&(e.open=!0,requestAnimationFrame(()=>e.scrollIntoView({block:`nearest`})))}async assist(){let{app:e}=this,{name:t,chip:n,output:r,timing:i}=this.item;try{let a=await e.api.wiring({id:`probe`,name:t,chip:n,output:r,timing:i,pixels:1});e.update(()=>e.note=void 0),this.limit=a.most_pixels}catch(e){this.error=T(e)}}async apply(){let{app:e}=this,t=og(e,this.item.output);if(t){cl(this)||(this.error=`Fill in ${A(t.label)}.`);return}let n=[...e.layout.strips,...e.editor.saved.layout.strips].map(({id:e})=>e),r={...this.item,id:this.item.id||da(this.item.name,n)},i=oo(e.layout,r);if(!await this.accepts(i,`strips`,`supplies`))return;let a=h_(i)<h_(e.layout);await ch(e,e=>oo(e,r))&&(this.close(),a&&e.tell(`Segments were cut back to the strip's new end. Undo restores them.`))}form(){let{app:e,item:t}=this;return v`<div class="stack body">
        ${m_(e,t,e=>this.change(e),()=>void this.assist())}
      </div>
      ${this.actions(`strip`,()=>this.apply())}`}assistant(e){let{app:t}=this,n=(e={})=>{this.limit=void 0,this.change(e)},r=t.note?.error?t.note.text:t.status?.strips[`+probe`]?.error;return v`<ws28xx-assistant
        class="stack body"
        .app=${t}
        .strip=${this.item}
        .limit=${e}
        .finish=${n}
      ></ws28xx-assistant>
      ${r?v`<p class="row end error" role="alert">${r}</p>`:b}`}follow(){let e=()=>{this.limit&&this.requestUpdate()};return[...super.follow(),this.app.statusChanged.listen(e)]}render(){let{limit:e,item:t}=this;return ru(e?`Setup assistant`:t.id?`Edit strip`:`Add a strip`,this.close,e?this.assistant(e):this.form())}};U([C({attribute:!1})],g_.prototype,`section`,void 0),U([w()],g_.prototype,`limit`,void 0),g_=U([S(`ws28xx-strip-dialog`)],g_);function __(e,t){switch(t.kind){case`strip`:return v`<ws28xx-strip-dialog
        .app=${e}
        .item=${t.item}
        .section=${t.section}
      ></ws28xx-strip-dialog>`;case`look`:return v`<ws28xx-look-dialog .app=${e} .item=${t.item}></ws28xx-look-dialog>`;case`palette`:return v`<ws28xx-palette-dialog .app=${e} .item=${t.item}></ws28xx-palette-dialog>`;case`supply`:return v`<ws28xx-supply-dialog .app=${e} .item=${t.item}></ws28xx-supply-dialog>`;case`wled`:return v`<ws28xx-wled-dialog .app=${e}></ws28xx-wled-dialog>`}}function e1(e,t,n,r=!1){let{editor:i}=e,a=e.choices.limits.segments;if(e.layout.segments.length+n.length>a){e.tell(`That would make more than ${O(a)} segments, which is the limit.`,!0);return}let o=no(e.layout,t.id,n,r),s={...i.draft.areas},c=i.areaOf(I(t.id));for(let t of o.segments)c&&!e.layout.segments.includes(t)&&(s[I(t.id)]=c);i.edit({layout:o,areas:s}),e.select({light:I(t.id)})}var t1=class extends W{constructor(...e){super(...e),this.parts=2}divideForm(){let{app:e,segment:t}=this,n=F(t.ranges);if(t.matrix||n<2)return b;let i=Math.min(this.parts,n);return v`<div class="pair action">
        ${rl(`Equal parts`,i,e=>this.parts=e,{min:2,max:n})}
        ${R(`Divide`,()=>{cl(this)||e1(e,t,ro(t,i),!0)},{icon:r})}
      </div>
      <small>To split at one pixel, tap it on the map and choose Split here.</small>`}render(){let{app:e,segment:t}=this,n=e.layout.segments.filter(({id:e})=>e!==t.id);return v`${this.divideForm()}
    ${n.length?q(`Merge with`,``,[[``,`Choose a segment`],...n.map(({id:e,name:t})=>[e,t])],n=>ch(e,e=>io(e,t.id,n))):b}
    ${R(`Delete segment`,()=>ch(e,e=>ga(e,t.id)),{icon:i,kind:`danger`})}`}};U([C({attribute:!1})],t1.prototype,`segment`,void 0),U([w()],t1.prototype,`parts`,void 0),t1=U([S(`ws28xx-reshape`)],t1);function n1(e,t){let{light:n,edge:r}=e.selection,i=r?.index??0,a=t.ranges.length,o=t=>()=>e.select({light:n,edge:t,shown:!0});return[[`first`,`last`].map(e=>R(e===`first`?`First pixel`:`Last pixel`,o({index:i,end:e}),{pressed:r?.end===e})),a>1?R(`Range ${i+1}/${a}`,o({index:(i+1)%a,end:`last`})):b]}function r1(e,t){let{segment:n,selection:i}=e,a=n&&!n.matrix?function(e,t,n){let r=e.findIndex(e=>ea(e,t,n)),i=e[r];return i?F(e.slice(0,r))+Math.abs(n-i.first):-1}(n.ranges,t.strip,t.last):0;return[R(i.adding?`Add range`:`New segment`,()=>rh(e,t),{icon:o}),n&&a>0?R(`Split here`,()=>e1(e,n,[a]),{icon:r}):b]}function i1(e){let{selection:t,segment:n}=e,{span:r,light:i,adding:a}=t;if(!t.shown)return b;let o=ss(t,n),s=e.layout.strips.find(({id:e})=>e===o?.strip);return v`<section class="dock" aria-label="On the strip">
    <p>
      <b>${(r&&`${s?.name??``} ${aa([r],r.strip)}`)??n?.name}</b>
      <span class="muted"
        >${a?`Drag over the pixels to add, on any strip`:`is lit on the strip`}</span
      >
    </p>
    <div class="row choices">
      ${r?r1(e,r):n&&!a?n1(e,n):b}
    </div>
    ${o?ic(o.last,t=>ah(e,t)):b}
    ${R(`Done`,()=>e.select({light:i}),{icon:`M21,7L9,19L3.5,13.5L4.91,12.09L9,16.17L19.59,5.59L21,7Z`,kind:`quiet done`})}
  </section>`}var a1=(e,t,n=b)=>v`<div class="notice ${e}" role=${e===`good`?`status`:`alert`}>
    <p>${t}</p>
    ${n}
  </div>`;function o1(e){let{lights:t}=e.editor.saved,n=e.renamed.filter(e=>t[e]?.entity_id!==t[e]?.id_from_name),r=t[n[0]??``];if(!r)return b;let i=n.length>1?`, and ${k(n.length-1,`other`)} likewise`:``;return a1(`good`,`Should ${r.entity_id??``} become ${r.id_from_name??``}${i}?`,[R(`Change entity ${i?`IDs`:`ID`}`,()=>sh(e,n)),R(`Keep ${i?`them`:`it`}`,()=>e.update(()=>e.renamed=[]),{kind:`quiet`})])}function s1(t){let{note:n,problem:r,editor:i,saving:a}=t,o=z(`Dismiss`,e,()=>t.update(()=>t.note=void 0));return[i.stale&&!a?function(e){let t=t=>()=>e.update(()=>{e.editor[t](),e.note=void 0});return a1(`warn`,`Someone saved a different layout while you were editing.`,[R(`Keep both sets of changes`,t(`combine`)),R(`Discard mine`,t(`discard`))])}(t):b,r?a1(`warn`,`This cannot be saved yet. ${cr(r)}`):b,o1(t),n?a1(n.error?`bad`:`good`,n.text,o):b]}var c1=({title:e,lines:t,action:n,answer:r})=>ru(e,()=>r(!1),v`<div class="stack body">${t.map(e=>v`<p>${e}</p>`)}</div>
      <div class="row end">
        ${R(`Cancel`,()=>r(!1),{kind:`quiet`})}
        ${R(n,()=>r(!0),{kind:`danger`})}
      </div>`),l1=6e4;function u1(e,t){let n=URL.createObjectURL(e);Object.assign(document.createElement(`a`),{href:n,download:t}).click(),setTimeout(()=>URL.revokeObjectURL(n),l1)}async function d1(e){try{u1(await e.api.exportFile(),`ws28xx-layout.json`)}catch(t){e.tell(`Nothing was exported. ${T(t)}`,!0)}}async function f1(e,t){let n=t.files?.[0];if(n)try{let t=await e.api.importFile(n);if(!await ch(e,()=>t))return;let{strips:r,segments:i}=t,a=`${k(r.length,`strip`)} and ${k(i.length,`segment`)}`;e.tell(`Imported ${a}. Nothing changes until you save.`)}catch(t){e.tell(`${n.name} was not imported. ${T(t)}`,!0)}finally{t.value=``}}var p1=e=>R(`Import from WLED`,()=>e.open({kind:`wled`}),{icon:`M14,12L10,8V11H2V13H10V16M20,18V6C20,4.89 19.1,4 18,4H6A2,2 0 0,0 4,6V9H6V6H18V18H6V15H4V18A2,2 0 0,0 6,20H18A2,2 0 0,0 20,18Z`}),m1=(e,t,n)=>{
/**
* @license
* Copyright 2017 Google LLC
* SPDX-License-Identifier: BSD-3-Clause
*/
let r=new Map;for(let i=t;i<=n;i++)r.set(e[i],i);return r},h1=ac(class extends oc{constructor(e){if(super(e),e.type!==B.CHILD)throw Error(`repeat() can only be used in text expressions`)}dt(e,t,n){let r;n===void 0?n=t:t!==void 0&&(r=t);let i=[],a=[],o=0;for(let t of e)i[o]=r?r(t,o):o,a[o]=n(t,o),o++;return{values:a,keys:i}}render(e,t,n){return this.dt(e,t,n).values}update(e,[t,n,r]){let i=mc(e),{values:a,keys:o}=this.dt(t,n,r);if(!Array.isArray(i))return this.ut=o,a;let s=this.ut??=[],c=[],l,u,d=0,f=i.length-1,p=0,m=a.length-1;for(;d<=f&&p<=m;)if(i[d]===null)d++;else if(i[f]===null)f--;else if(s[d]===o[p])c[p]=V(i[d],a[p]),d++,p++;else if(s[f]===o[m])c[m]=V(i[f],a[m]),f--,m--;else if(s[d]===o[m])c[m]=V(i[d],a[m]),dc(e,c[m+1],i[d]),d++,m--;else if(s[f]===o[p])c[p]=V(i[f],a[p]),dc(e,i[d],i[f]),f--,p++;else if(l===void 0&&(l=m1(o,p,m),u=m1(s,d,f)),l.has(s[d])){if(l.has(s[f])){let t=u.get(o[p]),n=t===void 0?null:i[t];if(n===null){let t=dc(e,i[d]);V(t,a[p]),c[p]=t}else c[p]=V(n,a[p]),dc(e,i[d],n),i[t]=null;p++}else hc(i[f]),f--}else hc(i[d]),d++;for(;p<=m;){let t=dc(e,c[m+1]);V(t,a[p]),c[p++]=t}for(;d<=f;){let e=i[d++];e!==null&&hc(e)}return this.ut=o,pc(e,c),y}});function g1(e,t,n,r,i){let o=e.effectNamed(n.effect),s=t&&o&&rm(e,t.key,o),c=t&&e.stateOf(t.key)?.attributes.effect===n.name;return v`<li class="tile ${c?`playing`:``}">
    <button class="face" aria-label="Open ${n.name}" @click=${i}>
      ${pd(e,n,`small`)}<b>${n.name}</b>
    </button>
    <small>${s?`Needs ${s}`:r}</small>
    ${t&&!s?R(b,()=>{let t=am(e,n);t&&e.tell(t,!0)},{icon:a,kind:`round play`,label:`Try ${n.name} on ${t.name}`,pressed:c}):b}
  </li>`}function _1(e,t,n){return g1(e,t,{id:``,name:n.name,effect:n.name},n.description,()=>hd(e,gd(n)))}function e0(e,t,n){return g1(e,t,n,[n.effect,n.palette].filter(Boolean).join(` · `),()=>e.open({kind:`look`,item:n}))}function t0(e,t){let{id:n,name:r,stops:i}=t;return v`<li class="tile">
    <button class="face" aria-label="${n?`Edit`:`Copy`} the palette ${r}" @click=${()=>n?e.open({kind:`palette`,item:{...t,id:n}}):_d(e,`My ${r.toLowerCase()}`,i)}>
      ${rp(e,r)}<b>${r}</b>
    </button>
  </li>`}var[n0,r0,i0]=[`All`,`Mine`,`Palettes`],a0={calm:`Calm`,moving:`Moving`,festive:`Festive`,matrix:`Matrix`,white:`White`,useful:`Useful`},o0=[{position:0,color:`#ff5a00`},{position:100,color:`#7800ff`}],s0=class extends W{constructor(...e){super(...e),this.search=``,this.filter=n0}shelves(){let{app:e,search:t}=this,{looks:n=[],palettes:r=[]}=e.layout,i=nm(e);return[{title:`My looks`,filters:[r0],tiles:n.filter(e=>rd(t,e.name,e.effect,e.palette)).map(t=>[t.id,e0(e,i,t)]),empty:`Open an effect, tune it and name it. Scenes, automations and voices can then call it.`},...Object.entries(a0).map(([n,r])=>({title:r,filters:[r],tiles:e.choices.effects.filter(e=>e.kind===n&&rd(t,e.name,e.description,r)).map(t=>[t.name,_1(e,i,t)])})),{title:`My palettes`,filters:[r0,i0],kind:`small`,tiles:r.filter(({name:e})=>rd(t,e)).map(t=>[t.id,t0(e,t)]),empty:`Start afresh, or open a built-in palette to make a copy of it.`,action:R(`New palette`,()=>_d(e,`My palette`,o0),{icon:o,kind:`quiet`})},{title:`Built-in palettes`,filters:[i0],kind:`small`,tiles:e.choices.palettes.filter(({name:n})=>rd(t,n)&&!_u(e.layout,n)).map(t=>[t.name,t0(e,t)])}]}shelf({title:e,tiles:t,kind:n=``,empty:r,action:i}){return v`<section class="shelf" aria-label=${e}>
      <div class="heading">
        <h2>${e}</h2>
        ${i}
      </div>
      ${t.length?v`<ul class="tiles ${n}">
              ${h1(t,([e])=>e,([,e])=>e)}
            </ul>`:v`<p class="muted">${r}</p>`}
    </section>`}narrow(e){Object.assign(this,e),this.closest(`main`)?.scrollTo(0,0)}render(){let{app:e,filter:t}=this,n=this.search.trim(),r=this.shelves().filter(e=>t===n0||e.filters.includes(t)).filter(e=>e.tiles.length||e.empty&&!n);return v`<div class="finder">
        <label class="search">
          ${rc(`M9.5,3A6.5,6.5 0 0,1 16,9.5C16,11.11 15.41,12.59 14.44,13.73L14.71,14H15.5L20.5,19L19,20.5L14,15.5V14.71L13.73,14.44C12.59,15.41 11.11,16 9.5,16A6.5,6.5 0 0,1 3,9.5A6.5,6.5 0 0,1 9.5,3M9.5,5C7,5 5,7 5,9.5C5,12 7,14 9.5,14C12,14 14,12 14,9.5C14,7 12,5 9.5,5Z`)}
          <input
            type="text"
            role="searchbox"
            aria-label="Search"
            placeholder="Search"
            autocomplete="off"
            @input=${e=>this.narrow({search:e.target.value})}
          />
        </label>
        <div class="filters" role="group" aria-label="Show">
          ${[n0,r0,...Object.values(a0),i0].map(e=>R(e,()=>this.narrow({filter:e}),{pressed:e===t}))}
        </div>
        ${om(e)}
      </div>
      <div class="gallery">
        ${h1(r,({title:e})=>e,e=>this.shelf(e))}
        ${r.length?b:v`<p class="muted" role="status">
                Nothing ${t===n0?``:`under ${t}`} matches ${A(n)}.
              </p>`}
      </div>`}};U([w()],s0.prototype,`search`,void 0),U([w()],s0.prototype,`filter`,void 0),s0=U([S(`ws28xx-looks-view`)],s0);var c0=1e3,l0=e=>new Promise(t=>setTimeout(t,e));function u0(e,t){let n=new AbortController,r=async()=>{let r=performance.now(),a=await e().catch(()=>void 0);n.signal.aborted||(a&&t(a),await l0(a?25.333333333333336-(performance.now()-r):c0),i())},i=()=>requestAnimationFrame(()=>{n.signal.aborted||(document.hidden?setTimeout(i,c0):r())});return i(),()=>n.abort()}var Q=(e,t=``,n)=>v`<span class="pill ${t}" title=${n??b}>${e}</span>`,d0=class extends _c{constructor(...e){super(...e),this.light=``}render(){return this.app.status?.live.includes(this.light)?Q(`Live`,`dot live`,`A DDP stream is arriving`):b}};U([C()],d0.prototype,`light`,void 0),d0=U([S(`ws28xx-live`)],d0);var f0=(e,t)=>v`<ws28xx-live .app=${e} .light=${t}></ws28xx-live>`,p0=65536;function m0(e,t=1/0){let{grouping:n=1,spacing:r=0,offset:i=0}=e,a=F(e.ranges),o=n+r,s=Math.ceil(Math.ceil(a/o)/(e.mirror?2:1)),c=t=>{let r=Math.floor(t/o);return t%o>=n||r>=s?-1:e.reverse?s-1-r:r};return Array.from({length:Math.min(a,t)},(t,n)=>{let r=((n-i)%a+a)%a;return Math.max(c(r),e.mirror?c(a-1-r):-1)})}function h0(e){let{width:t,height:n,start:r=`top_left`}=e,i=e.direction===`columns`,a=i?n:t,o=new Set(e.gaps);return Array.from({length:t*n},(o,s)=>{let c=Math.floor(s/a),l=e.serpentine&&c%2?a-1-s%a:s%a,[u,d]=i?[c,l]:[l,c];return(r.startsWith(`bottom`)?n-1-d:d)*t+(r.endsWith(`right`)?t-1-u:u)}).filter(e=>!o.has(e+1))}var g0=({width:e,height:t,gaps:n=[]})=>e*t-n.length;function _0(e){let t=Math.floor(Math.sqrt(e));for(;e%t;)t--;return{width:e/t,height:t}}var ev=e=>e.flatMap(e=>Array.from({length:gi(e)},(t,n)=>({strip:e.strip,pixel:e.first+n*_i(e)}))),tv=200,nv=22,rv=1024,iv=class extends W{constructor(...e){super(...e),this.spots=[]}follow(){return[this.app.framed.listen(()=>this.paint())]}willUpdate(e){let{matrix:t,ranges:n}=this.segment;if(!e.has(`segment`)||!t)return;let r=ev(n);this.spots=h0(t).flatMap((e,t)=>{let n=r[t];return n?{cell:e,...n}:[]})}updated(){this.paint()}paint(){let e=this.querySelector(`canvas`);e&&ud(e,this.spots,this.app.pictures)}tap(e,{width:t,height:n}){let r=e.currentTarget.getBoundingClientRect(),i=(e,t)=>D(Math.floor(e*t),0,t-1),a=i((e.clientY-r.top)/r.height,n);this.toggleGap?.(a*t+i((e.clientX-r.left)/r.width,t)+1)}wire({width:e,height:t}){let n=this.spots.map(({cell:t})=>[t%e+.5,Math.floor(t/e)+.5]),[r=0,i=0]=n[0]??[];return v`<svg viewBox="0 0 ${e} ${t}">
      <polyline points=${n.join(` `)}></polyline>
      <circle cx=${r} cy=${i} r="0.42"></circle>
    </svg>`}render(){let{matrix:e,name:t}=this.segment;if(!e)return b;let{width:n,height:r}=e;return v`<div
      class="matrix"
      role="img"
      aria-label="${t} as a grid of ${n} by ${r}"
      style=${X({maxWidth:`${n*Math.min(nv,tv/r)}px`,aspectRatio:`${n} / ${r}`,"--tile":`${100/n}% ${100/r}%`})}
      @click=${t=>this.tap(t,e)}
    >
      <canvas width=${n} height=${r}></canvas>
      ${this.toggleGap&&n*r<=rv?this.wire(e):b}
    </div>`}};U([C({attribute:!1})],iv.prototype,`segment`,void 0),U([C({attribute:!1})],iv.prototype,`toggleGap`,void 0),iv=U([S(`ws28xx-matrix`)],iv);var av=60,ov={reverse:void 0,mirror:void 0,grouping:void 0,spacing:void 0,offset:void 0},sv=[[`top_left`,`Top left`],[`top_right`,`Top right`],[`bottom_left`,`Bottom left`],[`bottom_right`,`Bottom right`]],cv=[[`rows`,`Rows`],[`columns`,`Columns`]];function lv(e,t){let n=m0(e,av),[r,i]=[Math.min(...n.filter(e=>e>=0)),Math.max(...n)],a=e=>`hsl(${270*(e-r)/(i-r||1)} 85% 58%)`,o=(n,r,i,a=i)=>rl(n,e[r]??i,e=>t({[r]:e===i?void 0:e}),{min:a,max:p0});return v`<div class="pair">
      ${J(`Reverse`,!!e.reverse,e=>t({reverse:e||void 0}))}
      ${J(`Mirror`,!!e.mirror,e=>t({mirror:e||void 0}))}
    </div>
    <div class="trio">
      ${o(`Grouping`,`grouping`,1)} ${o(`Spacing`,`spacing`,0)}
      ${o(`Offset`,`offset`,0,-p0)}
    </div>
    <div class="sample" aria-hidden="true">
      ${n.map(e=>v`<i style=${X({background:e<0?null:a(e)})}></i>`)}
    </div>
    <small>How a rainbow would lie on the first ${k(n.length,`pixel`)}.</small>`}function uv(e,t,n,r){let{width:i,height:a,gaps:o=[]}=n,s=F(t.ranges),c=e=>r({matrix:j(n,e)}),l=e=>c({gaps:e.length?[...new Set(e)].sort((e,t)=>e-t):void 0}),u=e=>(e.match(/[^\s,;]+/g)??[]).map(e=>ii(e,{min:1,max:i*a})),d=(e,t,r)=>rl(e,n[t],e=>{let i=(s+o.length)/e,a=Number.isInteger(i)?i:n[r];if(e*a>65536)throw new E(`A matrix can have ${O(p0)} cells at most.`);c({[t]:e,[r]:a})},{min:1,max:p0});return v`<div class="pair">
      ${d(`Width`,`width`,`height`)} ${d(`Height`,`height`,`width`)}
      ${q(`Start corner`,n.start??`top_left`,sv,e=>c({start:e}))}
      ${q(`Wired in`,n.direction??`rows`,cv,e=>c({direction:e}))}
    </div>
    ${J(`Serpentine`,!!n.serpentine,e=>c({serpentine:e||void 0}))}
    <div class="stage">
      <ws28xx-matrix .app=${e} .segment=${t} .toggleGap=${e=>l(o.includes(e)?o.filter(t=>t!==e):[...o,e])}></ws28xx-matrix>
    </div>
    ${g0(n)===s?b:v`<small class="error">
            This grid needs ${k(g0(n),`pixel`)}, and the segment has
            ${O(s)}.
          </small>`}
    ${K(`Gaps`,o.join(`, `),e=>l(u(e)),{hint:`Cells with no pixel, counted row by row from the top left. Or tap them above.`})}`}function dv(e,t,n){let{matrix:r}=t;return[J(`Matrix`,!!r,e=>n({...ov,matrix:e?_0(F(t.ranges)):void 0})),r?uv(e,t,r,n):lv(t,n)]}function fv(e,t){let{editor:n}=e,r=Object.values(e.api.hass.areas).sort((e,t)=>e.name.localeCompare(t.name));return q(`Area`,n.areaOf(t)??``,[[``,`No area`],...r.map(({area_id:e,name:t})=>[e,t])],r=>e.update(()=>n.edit({areas:{...n.draft.areas,[t]:r||null}})))}function pv(e,t,n){let r=t=>e.edit(ha(e.layout,n.id,t)),{strips:i}=e.layout,a=n.ranges[0]?.strip??``,s=i.find(({id:e})=>e!==a),c=s?`, ${s.id}: 1-10`:``;return v`<div class="pair">
      ${K(`Name`,n.name,e=>r({name:ai(e)}))}
      ${fv(e,t)}
    </div>
    ${K(`Pixels on ${i.find(({id:e})=>e===a)?.name??a}`,aa(n.ranges,a),t=>{r({ranges:ia(t,a,i)}),th(e,n.id)},{hint:`${k(F(n.ranges),`pixel`)}. Write like 1-30, 90-61${c}`})}
    <div class="row">
      ${R(`Adjust edges`,()=>th(e,n.id),{icon:`M4,9C5.31,9 6.42,9.83 6.83,11H17.17C17.58,9.83 18.69,9 20,9A3,3 0 0,1 23,12A3,3 0 0,1 20,15C18.69,15 17.58,14.17 17.17,13H6.83C6.42,14.17 5.31,15 4,15A3,3 0 0,1 1,12A3,3 0 0,1 4,9Z`})}
      ${R(`Add a range`,()=>e.select({light:t,adding:!0,shown:!0}),{icon:o,pressed:!!e.selection.adding})}
    </div>
    <details>
      <summary>Split, merge or delete</summary>
      <ws28xx-reshape class="stack" .app=${e} .segment=${n}></ws28xx-reshape>
    </details>
    <details>
      <summary>Pattern and matrix</summary>
      <div class="stack">${dv(e,n,r)}</div>
    </details>
    ${hg(e,n.stream,e=>r({stream:e}))}`}function mv(t){let{segment:n}=t,r=t.selection.light;if(!r)return b;let i=L(t.layout).get(r)??``;return v`<section class="card padded stack" aria-label="Selected light">
    <div class="heading">
      ${n?v`<span class="tag" style=${X({background:tr(n.id)})}></span>`:b}
      <h2>${i}<small>${t.stateOf(r)?.entity_id??`Not saved yet`}</small></h2>
      ${f0(t,r)} ${gp(t,r,i)}
      ${z(`Deselect`,e,()=>t.select({}))}
    </div>
    ${n?pv(t,r,n):fv(t,r)}
    <details open>
      <summary>Try it</summary>
      <div class="stack">${em(t,r)}</div>
    </details>
  </section>`}function hv(e,t,n){let r=[];return t.forEach((t,i)=>{if(!n(t))return;let a=r.at(-1);a?.last===i?a.last++:r.push({strip:e.id,first:i+1,last:i+1})}),r}function gv(e,t){let n=new Int32Array(e.pixels),r=new Uint8Array(e.pixels),i=[],a=1;for(let o of t)o.ranges.forEach((t,s)=>{if(t.strip!==e.id)return;let c=r.subarray(N(t)-1,P(t)).reduce((e,t)=>e|t,0),l=0;for(;l<3&&c&1<<l;)l++;for(let e=N(t)-1;e<P(t);e++)n[e]=(n[e]??0)+1,r[e]=(r[e]??0)|1<<l;a=Math.max(a,l+1),i.push({segment:o,index:s,range:t,lane:l})});let o=hv(e,n,e=>e===0);return{bars:i,lanes:a,unclaimed:o,overlaps:hv(e,n,e=>e>1)}}var _v=6;function ey(e,t,n){let{id:r,name:i,ranges:a}=t,{strips:o,segments:s}=e.layout,c=I(r),l=e.selection.light===c,u=o.find(e=>e.id===a[0]?.strip),d=e.api.hass.areas[e.editor.areaOf(c)??``]?.name,f=(t,n,i)=>z(t,n,()=>e.edit(function(e,t,n){let r=e.segments.filter(e=>e.id!==t),i=e.segments.filter(e=>e.id===t);return r.splice(D(n,0,r.length),0,...i),{...e,segments:r}}(e.layout,r,i)),!s[i]),p=aa(a.slice(0,_v),u?.id??``);return v`<li class=${l?`selected`:``}>
    <button class="entry" aria-pressed=${l} @click=${()=>e.select({light:c})}>
      <span class="tag" style=${X({background:tr(r)})}></span>
      <span><b>${i}</b> <small>${u?.name} ${p}${d?` · ${d}`:``}</small></span>
    </button>
    ${t.stream?f0(e,c):b}
    ${l?[f(`Move earlier`,`M13,20H11V8L5.5,13.5L4.08,12.08L12,4.16L19.92,12.08L18.5,13.5L13,8V20Z`,n-1),f(`Move later`,`M11,4H13V16L18.5,10.5L19.92,11.92L12,19.84L4.08,11.92L5.5,10.5L11,16V4Z`,n+1)]:b}
    ${gp(e,c,i)}
  </li>`}function ty(e){let{segments:t}=e.layout;return v`<section class="card padded stack" aria-label="Segments">
    <div class="heading">
      <h2>Segments</h2>
      ${R(`Add segment`,()=>function(e){let{strips:t,segments:n}=e.layout,[r]=t.flatMap(e=>gv(e,n).unclaimed),i=r??(t[0]&&{strip:t[0].id,first:1,last:t[0].pixels});i&&rh(e,i,!1)}(e),{icon:o,kind:`quiet`})}
    </div>
    <p class="muted">
      Drag across a strip's pixels to make a segment. Each becomes a light of its own.
      ${t.length>1?`Where they overlap, the later one is on top.`:b}
    </p>
    <ul class="entries">
      ${h1(t,({id:e})=>e,(t,n)=>ey(e,t,n))}
    </ul>
  </section>`}var ny=3,ry=`Fades keep their time, but motion is less smooth. Run fewer effects, or lower the frame rates.`,iy=class extends _c{constructor(...e){super(...e),this.stripId=``,this.detailed=!1}render(){let{status:e,editor:t}=this.app;if(!t.saved.layout.strips.some(({id:e})=>e===this.stripId))return Q(`Not saved yet`);if(e?.engine_running===!1)return Q(`The engine is restarting`,`dot bad`);let n=e?.strips[this.stripId];if(!n)return Q(`Waiting`,`dot`);if(n.error)return Q(`Output failed: ${n.error}`,`dot bad`);if(!n.powered)return Q(`Supply off`,`dot`);let r=`${Math.round(n.fps)} fps`;return[f0(this.app,ua(this.stripId)),n.overloaded?Q(`${r}: the processor cannot keep up`,`dot warn`,ry):Q(n.fps<ny?`Steady`:r,`dot good`),Q(ri(n.milliamps),``,`Estimated current`),n.limited?Q(`Power limited`,`dot warn`,`Dimmed to the current limit`):b,this.detailed?Q(k(n.late_frames,`late frame`)):b]}};U([C()],iy.prototype,`stripId`,void 0),U([C({type:Boolean})],iy.prototype,`detailed`,void 0),iy=U([S(`ws28xx-health`)],iy);var ay=class extends W{constructor(...e){super(...e),this.check=ns(async()=>{this.checks=await this.app.api.checks().catch(T)})}willUpdate(){let{revision:e}=this.app.editor.saved;e!==this.revision&&this.check(null),this.revision=e}findings({problems:e}){let{strips:t}=this.app.editor.saved.layout;return e_(e,e=>t.find(t=>t.id===e)?.name)}render(){let{checks:e}=this,t=typeof e==`object`?e:void 0,n=t?.problems??[],r=n.length?_g(n):`good`;return v`<section class="card padded stack" aria-label="Board">
      <div class="heading">
        <h2>
          Board<small
            >${t?`Running on ${t.model}, in ${t.install}`:e?`Not checked`:`Checking…`}</small
          >
        </h2>
        ${t?Q(n.length?k(n.length,`problem`):`No problems`,`dot ${r}`):b}
        ${z(`Check again`,`M17.65,6.35C16.2,4.9 14.21,4 12,4A8,8 0 0,0 4,12A8,8 0 0,0 12,20C15.73,20 18.84,17.45 19.73,14H17.65C16.83,16.33 14.61,18 12,18A6,6 0 0,1 6,12A6,6 0 0,1 12,6C13.66,6 15.14,6.69 16.22,7.78L13,11H20V4L17.65,6.35Z`,()=>this.check(null))}
      </div>
      ${typeof e==`string`?v`<p class="error" role="alert">${e}</p>`:b}
      ${t&&this.findings(t)}
    </section>`}};U([w()],ay.prototype,`checks`,void 0),ay=U([S(`ws28xx-board`)],ay);var oy=`ws2811`;function sy(e){let{strips:t}=e.layout,n=lg(e).find(({output:t,user:n})=>!n&&ag(e,t)?.suggested);if(!n||!nh(e,`strips`))return;let{output:r}=n,i={id:``,name:fa(`Strip`,t),chip:oy,pixels:60,output:r};e.open({kind:`strip`,item:i})}var cy=e=>R(`Add a strip`,()=>sy(e),{icon:o,kind:`primary`}),ly=e=>v`<section class="welcome stack">
    <div class="garland" aria-hidden="true">
      ${Array.from({length:10},(e,t)=>v`<i style="--hue: ${t*32}"></i>`)}
    </div>
    <h2>No strips yet</h2>
    <p class="muted">
      You only need to know the chip. You will be shown which pins to wire, and an assistant can
      find the colour order and the length. With no hardware, try a virtual strip.
    </p>
    <div class="row">${cy(e)} ${p1(e)}</div>
  </section>`;async function uy(e,{id:t,name:n}){await ch(e,e=>function(e,t){let n=e.strips.filter(e=>e.id!==t);return{...e,strips:n,segments:ao(e,t,0)}}(e,t))&&e.tell(`Removed ${n} and the segments on it. Undo restores them.`)}var dy=(e,t)=>e.editor.saved.layout.strips.some(e=>M(e,t)),fy=(e,n)=>v`<section class="card padded stack" aria-label=${n.name}>
    <div class="heading">
      <h2>
        ${n.name}
        <small>
          ${e.choices.chips[n.chip]?.name} · ${e.orderOf(n)} ·
          ${sg(e,n.output)}
        </small>
      </h2>
    </div>
    <ws28xx-health detailed .app=${e} .stripId=${n.id}></ws28xx-health>
    <ws28xx-wiring
      class="inset stack"
      .app=${e}
      .strip=${n}
      .advise=${!dy(e,n)}
    ></ws28xx-wiring>
    <div class="row">
      ${R(`Edit`,()=>e.open({kind:`strip`,item:n}),{icon:t})}
      ${R(`Remove`,()=>uy(e,n),{icon:i,kind:`danger`})}
    </div>
  </section>`,py=[4,6,9,13,18,26,36],my=6,hy=400;function gy(e,t){let n=t<500?5:3,r=py.findLastIndex(r=>r<=18&&e*r<=n*t);return Math.max(r,0)}var _y=class{constructor(e,t,n,r){this.pixels=e;let i=py[n]??13,a=Math.max(Math.floor(t/i),1),o=a>=40?10:a>=10?5:1;this.columns=e<=a?e:a-a%o,this.rows=Math.ceil(e/this.columns),this.cell=D(t/this.columns,1,1.5*i),this.lanesTop=18+Math.ceil(this.cell)+6,this.rowHeight=this.lanesTop+r*24+my}place(e){let t=Math.floor((e-1)/this.columns);return{x:(e-1)%this.columns*this.cell,y:t*this.rowHeight}}pixelAt(e,t){let n=D(Math.floor(t/this.rowHeight),0,this.rows-1),r=D(Math.floor(e/this.cell),0,this.columns-1);return Math.min(n*this.columns+r+1,this.pixels)}pieces(e){let t=[];for(let n=N(e);n<=P(e);){let r=Math.min(Math.ceil(n/this.columns)*this.columns,P(e));t.push({...this.place(n),width:(r-n+1)*this.cell}),n=r+1}return t}ticks(){let e=Array.from({length:this.rows},(e,t)=>t*this.columns+1),t=[5,10,20,50].find(e=>e*this.cell>=70)??100;if(this.pixels/t>hy)return e;for(let n=t;n<=this.pixels;n+=t)this.place(n).x>=44&&e.push(n);return e}},e2={},t2=ac(class extends oc{constructor(){
/**
* @license
* Copyright 2018 Google LLC
* SPDX-License-Identifier: BSD-3-Clause
*/
super(...arguments),this.ot=e2}render(e,t){return t()}update(e,[t,n]){if(Array.isArray(t)){if(Array.isArray(this.ot)&&this.ot.length===t.length&&t.every((e,t)=>e===this.ot[t]))return y}else if(this.ot===t)return y;return this.ot=Array.isArray(t)?Array.from(t):t,this.render(t,n)}}),n2=5,r2=e=>e.target.closest(`[data-index]`)?.dataset??{};function i2(e){let{left:t,top:n}=e.currentTarget.getBoundingClientRect();return{x:e.clientX-t,y:e.clientY-n}}function a2({target:e,clientX:t,clientY:n}){let{left:r,right:i,top:a,bottom:o}=e.getBoundingClientRect();return r<=t&&t<=i&&a<=n&&n<=o}var o2=class{constructor(e){this.board=e,this.down=e=>{if(e.button||!e.isPrimary)return;let{x:t,y:n}=i2(e),r=a2(e)&&this.takeEdge(e)?this.edgeDrag(t,n):this.spanDrag(e,t,n);this.drag={pointer:e.pointerId,x:t,y:n,moved:!1,...r},e.currentTarget.setPointerCapture(e.pointerId)},this.move=e=>{let{drag:t}=this;if(t?.pointer!==e.pointerId)return;let{x:n,y:r}=i2(e);t.moved||=Math.hypot(n-t.x,r-t.y)>n2,t.moved&&t.move(n,r)},this.up=e=>{let{drag:t}=this;t?.pointer===e.pointerId&&(this.drag=void 0,e.type===`pointerup`?t.finish(e):t.moved&&this.board.app.select({light:this.board.app.selection.light}),this.board.app.update())},this.key=e=>{let{app:t,grid:n,stripId:r}=this.board,i=t.selection.span?.strip===r?t.selection.span:void 0,a={ArrowLeft:-1,ArrowRight:1,ArrowUp:-n.columns,ArrowDown:n.columns,PageUp:-10,PageDown:10,Home:-n.pixels,End:n.pixels}[e.key];if(e.key===`Escape`&&(this.drag=void 0),e.key===`Enter`&&i)rh(t,i);else if(!a||e.altKey)return;else if(this.takeEdge(e))ah(t,a);else{let t=D((i?.last??0)+a,1,n.pixels);this.pick(e.shiftKey?i?.first??1:t,t)}e.preventDefault()}}get dragging(){return!!this.drag}takeEdge(e){let{app:t}=this.board,{index:n,end:r}=r2(e);if(!r)return!1;let{light:i,edge:a,shown:o}=t.selection,s=a?.index===Number(n)&&a.end===r;return t.select({light:i,edge:s?a:{index:Number(n),end:r},shown:o}),!0}pick(e,t){let{app:n,stripId:r}=this.board,{light:i,adding:a}=n.selection;n.select({light:i,adding:a,span:{strip:r,first:e,last:t},shown:!0})}edgeDrag(e,t){let{app:n,grid:r}=this.board,i=r.place(ss(n.selection,n.segment)?.last??1),a=Symbol(),[o,s]=[i.x+r.cell/2-e,i.y+r.rowHeight/2-t];return{move:(e,t)=>ih(n,r.pixelAt(e+o,t+s),a),finish:()=>void 0}}spanDrag(e,t,n){let{app:r,grid:i,stripId:a}=this.board,{segment:o}=r2(e),s=i.pixelAt(t,n),c=s;return{move:(e,t)=>this.pick(s,c=i.pixelAt(e,t)),finish:({shiftKey:e})=>{let t={strip:a,first:s,last:c},n=e||r.selection.adding;if(s!==c)rh(r,t,n);else if(n)r.select({...r.selection,adding:n,span:t,shown:!0});else if(o)r.select({light:I(o)});else{let e=r.layout.segments.findLast(({ranges:e})=>e.some(e=>ea(e,a,s)));r.select({light:e&&I(e.id),span:t,shown:!0})}}}}},s2=36,c2=28,l2=({x:e,y:t,width:n},r,i={})=>X({left:`${e}px`,top:`${t+r}px`,width:`${n}px`,...i}),u2=e=>aa([e],e.strip).replace(`-`,`–`),d2=e=>e.ticks().map(t=>{let n=e.place(t);return v`<span
      class="tick ${n.x?``:`start`}"
      style=${l2({...n,width:e.cell},0)}
      >${t}</span
    >`});function f2(e,{segment:t,index:n,range:r,lane:i},a){let o=_i(r)<0!=!!t.reverse,s=e.pieces(r),c=o?0:s.length-1;return s.map((s,l)=>v`<div
        class="bar ${a?`selected`:``} ${o?`back`:`on`}${l===c?`-end`:``}"
        data-segment=${t.id}
        data-index=${n}
        title="${t.name}: ${u2(r)}"
        style=${l2(s,e.lanesTop+i*24,{"--tag":tr(t.id)})}
      >
        ${s.width<s2?b:v`<b>${t.name}</b> ${u2(r)}`}
      </div>`)}var p2=(e,t,n)=>[t.unclaimed.map(t=>e.pieces(t).map(n=>v`<div
            class="bar unclaimed"
            title="Unclaimed: ${u2(t)}"
            style=${l2(n,e.lanesTop)}
          >
            ${n.width<72?b:`Unclaimed ${u2(t)}`}
          </div>`)),t.overlaps.map(t=>e.pieces(t).map(t=>v`<div class="overlap" style=${l2(t,e.lanesTop-5)}></div>`)),t.bars.map(t=>f2(e,t,t.segment.id===n))],m2=(e,t,n)=>e.pieces(t).map(e=>v`<div class=${n} style=${l2(e,18)}></div>`);function h2(e,t){return v`<div class="flag" style=${l2({...e.place(t),width:e.cell},-1)}><span>${t}</span></div>`}function g2(e,t,n,r,i){let{segment:a,index:o,range:s,lane:c}=t,{x:l,y:u}=e.place(s[n]),d=n===`last`==_i(s)>0,f=Math.min(c2,gi(s)*e.cell/2),p=r?c2-f:0,m={x:d?l+e.cell-f:l-p,y:u,width:f+p};return v`<div
    class="handle ${d?`right`:`left`} ${i?`active`:``}"
    role="slider"
    tabindex="0"
    aria-label="${n===`first`?`First`:`Last`} pixel of ${a.name}, range ${o+1}"
    aria-valuemin="1"
    aria-valuemax=${e.pixels}
    aria-valuenow=${s[n]}
    data-index=${o}
    data-end=${n}
    style=${l2(m,e.lanesTop+c*24,{"--outside":`${p}px`})}
  ></div>`}var _2=class extends W{constructor(...e){super(...e),this.zoom=0,this.width=0,this.lanes=1,this.gestures=new o2(this)}get stripId(){return this.strip.id}follow(){return[...super.follow(),this.app.framed.listen(()=>this.paint())]}willUpdate(){this.gestures.dragging||(this.lanes=this.coverage.lanes),this.grid=new _y(this.strip.pixels,this.width,this.zoom,this.lanes)}updated(){if(this.paint(),this.gestures.dragging)return;let e=this.tip;e!==this.shownTip&&this.querySelector(`.flag`)?.scrollIntoView({block:`nearest`}),this.shownTip=e}get tip(){let{selection:e,segment:t}=this.app,n=ss(e,t);return e.shown&&n?.strip===this.strip.id?n.last:void 0}paint(){let e=this.querySelector(`canvas`);e&&!this.isUpdatePending&&cd(e,this.strip.pixels,this.app.pictures.get(this.strip.id))}render(){let{grid:e,gestures:t,coverage:n,strip:r,tip:i}=this,{span:a,edge:o,adding:s,shown:c=!1}=this.app.selection,l=this.app.segment?.id,u=n.bars.filter(({segment:e})=>e.id===l),d=[r.pixels,e.columns,e.cell,e.rowHeight];return v`<div
      class="board"
      role="application"
      tabindex="0"
      aria-label="Pixels of ${r.name}"
      aria-description="Arrow keys move, Shift extends, Enter makes a segment."
      style=${X({width:`${e.columns*e.cell}px`,height:`${e.rows*e.rowHeight}px`,"--cell":`${e.cell}px`,"--row":`${e.rowHeight}px`,"--led-y":`${18+e.cell/2}px`})}
      @pointerdown=${t.down}
      @pointermove=${t.move}
      @pointerup=${t.up}
      @pointercancel=${t.up}
      @keydown=${t.key}
    >
      <canvas class="leds" width=${e.columns} height=${e.rows}></canvas>
      <div aria-hidden="true">
        ${t2(d,()=>d2(e))}
        ${t2([...d,n,l],()=>p2(e,n,l))}
        ${u.map(({range:t})=>m2(e,t,`outline`))}
        ${a?.strip===r.id?m2(e,a,`outline picked`):b}
        ${i?h2(e,i):b}
      </div>
      ${(s?[]:u).map(t=>[`first`,`last`].map(n=>g2(e,t,n,c,c&&o?.index===t.index&&o.end===n)))}
    </div>`}};U([C({attribute:!1})],_2.prototype,`strip`,void 0),U([C({attribute:!1})],_2.prototype,`coverage`,void 0),U([C({attribute:!1})],_2.prototype,`zoom`,void 0),U([C({attribute:!1})],_2.prototype,`width`,void 0),_2=U([S(`ws28xx-strip-map`)],_2);var e4=class extends W{constructor(...e){super(...e),this.width=0}follow(){return[...super.follow(),el(this,e=>this.width=e-36)]}willUpdate(){let{layout:e}=this.app;e!==this.covered&&(this.coverage=gv(this.strip,e.segments)),this.covered=e}render(){let{app:e,strip:n,coverage:r,width:i}=this,a=ua(n.id),o=this.zoom??gy(n.pixels,i),[s,c]=[F(r.unclaimed),F(r.overlaps)],l=e.layout.segments.filter(e=>e.matrix&&e.ranges[0]?.strip===n.id),u=(e,t,r)=>z(`${e} ${n.name}`,t,()=>this.zoom=o+r,!py[o+r]);return v`<section class="card strip" aria-label=${n.name}>
      <div class="strip-head">
        <h2>
          ${R(n.name,()=>e.select({light:a}),{kind:`name`,pressed:e.selection.light===a})}
        </h2>
        <div class="facts">
          <span>${e.choices.chips[n.chip]?.name} · ${k(n.pixels,`pixel`)}</span>
          <ws28xx-health .app=${e} .stripId=${n.id}></ws28xx-health>
        </div>
        <div class="tools">
          ${u(`Zoom out of`,`M15.5,14H14.71L14.43,13.73C15.41,12.59 16,11.11 16,9.5A6.5,6.5 0 0,0 9.5,3A6.5,6.5 0 0,0 3,9.5A6.5,6.5 0 0,0 9.5,16C11.11,16 12.59,15.41 13.73,14.43L14,14.71V15.5L19,20.5L20.5,19L15.5,14M9.5,14C7,14 5,12 5,9.5C5,7 7,5 9.5,5C12,5 14,7 14,9.5C14,12 12,14 9.5,14M7,9H12V10H7V9Z`,-1)}
          ${u(`Zoom in on`,`M15.5,14L20.5,19L19,20.5L14,15.5V14.71L13.73,14.43C12.59,15.41 11.11,16 9.5,16A6.5,6.5 0 0,1 3,9.5A6.5,6.5 0 0,1 9.5,3A6.5,6.5 0 0,1 16,9.5C16,11.11 15.41,12.59 14.43,13.73L14.71,14H15.5M9.5,14C12,14 14,12 14,9.5C14,7 12,5 9.5,5C7,5 5,7 5,9.5C5,12 7,14 9.5,14M12,10H10V12H9V10H7V9H9V7H10V9H12V10Z`,1)}
          ${z(`Edit ${n.name}`,t,()=>e.open({kind:`strip`,item:n}))}
          ${gp(e,a,n.name)}
        </div>
      </div>
      <div class="stage">
        ${i>0?v`<ws28xx-strip-map
                .app=${e}
                .strip=${n}
                .coverage=${r}
                .zoom=${o}
                .width=${i}
              ></ws28xx-strip-map>`:b}
        ${l.map(t=>v`<ws28xx-matrix .app=${e} .segment=${t}></ws28xx-matrix>`)}
        <p class="legend">
          ${s?v`<span class="free">${O(s)} unclaimed</span>`:b}
          ${c?v`<span class="shared">${O(c)} overlapping</span>`:b}
          ${s||c?b:`Every pixel is in one segment`}
        </p>
      </div>
    </section>`}};U([C({attribute:!1})],e4.prototype,`strip`,void 0),U([w()],e4.prototype,`width`,void 0),U([w()],e4.prototype,`zoom`,void 0),e4=U([S(`ws28xx-strip-card`)],e4);var t4=860,n4=class extends W{constructor(...e){super(...e),this.wide=window.innerWidth>=t4}follow(){let{app:e}=this;return[...super.follow(),el(this,e=>this.wide=e>=t4),u0(e.api.frames,t=>e.showFrames(t))]}render(){let{app:e,wide:t}=this,{strips:n}=e.layout;if(!n.length)return ly(e);let{light:r}=e.selection,i=cm(r,mv(e)),a=e.segment?ua(e.segment.ranges[0]?.strip??``):r;return v`<div class="map ${t?`wide`:``}">
      <div class="column">
        ${h1(n,({id:e})=>e,n=>v`<ws28xx-strip-card .app=${e} .strip=${n}></ws28xx-strip-card>
              ${!t&&a===ua(n.id)?i:b}`)}
      </div>
      <div class="column side">${t?i:b}${ty(e)}</div>
    </div>`}};U([w()],n4.prototype,`wide`,void 0),n4=U([S(`ws28xx-map-view`)],n4);var r4=class extends _c{constructor(...e){super(...e),this.strips=[]}render(){let{app:e,budget:t}=this,n=e.choices.strip_defaults.volts??0,r=this.strips.flatMap(({id:t,volts:r=n})=>{let i=e.status?.strips[t];return i?[{...i,volts:r}]:[]}),i=r.reduce((e,{milliamps:t})=>e+t,0),a=r.reduce((e,{milliamps:t,volts:n})=>e+t*n/1e3,0),o=r.some(e=>e.limited&&e.powered),s=r.length>0&&!r.some(({powered:e})=>e),c=o||i>(t??1/0);return v`<p class="reading">
        <span>
          <b>${r.length?ri(i):`No estimate`}</b>
          ${t?v`<span class="muted">of ${ri(t)}</span>`:b}
        </span>
        ${o?Q(`Power limited`,`dot warn`):b}
        ${r.some(({error:e})=>e)?Q(`Output failed`,`dot bad`):b}
        ${s?Q(`Supply off`,`dot`):b}
        ${r.length?v`<span class="muted">${a.toFixed(1)} W</span>`:b}
      </p>
      ${t?v`<div class="gauge ${c?`warn`:`good`}" aria-hidden="true">
              <i style=${X({width:`${Math.min(100*i/t,100)}%`})}></i>
            </div>`:b}`}};U([C({attribute:!1})],r4.prototype,`strips`,void 0),U([C({attribute:!1})],r4.prototype,`budget`,void 0),r4=U([S(`ws28xx-meter`)],r4);var i4=(e,t,n)=>v`<ws28xx-meter .app=${e} .strips=${t} .budget=${n}></ws28xx-meter>`;function a4(e,n){let r=pm(e.layout,n.id);return v`<section class="card padded stack supply" aria-label=${n.name}>
    <div class="heading">
      <h3>
        ${n.name}<small
          >Feeds ${r.map(({name:e})=>e).join(`, `)||`no strip yet`}</small
        >
      </h3>
      ${z(`Edit ${n.name}`,t,()=>e.open({kind:`supply`,item:{...n,strips:r.map(({id:e})=>e)}}))}
    </div>
    ${i4(e,r,n.max_milliamps)}
    ${n.switch?v`<div class="row">${function(e,t){let n=e.api.hass.states[t],r=n?.state??`missing`,i={on:`good`,off:``}[r]??`bad`;return Q(`${n?.attributes.friendly_name??t} is ${r}`,`dot ${i}`)}(e,n.switch)}</div>`:b}
  </section>`}function o4(e,n){let r=e.layout.supplies?.find(({id:e})=>e===n.supply),i=n.max_milliamps??r?.max_milliamps,a=n.volts??e.choices.strip_defaults.volts;return v`<li aria-label=${n.name}>
    <p>
      <b>${n.name}</b
      ><small
        >${a} V${r?` from ${r.name}`:``}${i?``:` · no budget`}</small
      >
    </p>
    ${i4(e,[n],n.max_milliamps)}
    ${z(`Edit ${n.name}`,t,()=>e.open({kind:`strip`,item:n,section:`Power`}))}
  </li>`}var s4=[{name:`Map`,render:e=>v`<ws28xx-map-view .app=${e}></ws28xx-map-view>`},{name:`Looks`,render:e=>v`<ws28xx-looks-view .app=${e}></ws28xx-looks-view>`},{name:`Strips`,render:function(e){let{strips:t}=e.layout,n=v`<ws28xx-board .app=${e}></ws28xx-board>`;return t.length?v`<div class="page">
    ${n}
    <div class="heading">
      <h2>Strips</h2>
      ${cy(e)}
    </div>
    <div class="cards">
      ${h1(t,({id:e})=>e,t=>fy(e,t))}
    </div>
  </div>`:v`<div class="page">${n}${ly(e)}</div>`}},{name:`Power`,render:function(e){let{strips:t,supplies:n=[]}=e.layout;return!t.length&&!n.length?ly(e):v`<div class="page">
    <div class="heading">
      <h2>Supplies</h2>
      ${R(`Add a supply`,()=>function(e){let t=fa(`Supply`,e.layout.supplies??[]);nh(e,`supplies`)&&e.open({kind:`supply`,item:{id:``,name:t,strips:[]}})}(e),{icon:o,kind:`primary`})}
    </div>
    ${n.length?v`<div class="cards">${n.map(t=>a4(e,t))}</div>`:v`<p class="muted">
            Strips on one supply share its budget. With a relay, it is off while they are dark.
          </p>`}
    <h2>Strips</h2>
    <ul class="card loads">
      ${t.map(t=>o4(e,t))}
    </ul>
    <small>
      Currents are estimated from the bytes that are sent, and a frame that would pass a budget is
      dimmed. This does not replace a fuse.
    </small>
  </div>`}},{name:`Files`,render:function(e){let t=gl();return v`<div class="page">
    <div class="cards slim">
      <section class="card padded stack">
        <h2>Export</h2>
        <p class="muted">
          Download the whole layout as JSON, to keep or to take to another Home Assistant. Its own
          backups include them already.
        </p>
        <div class="row">
          ${R(`Export layout`,()=>d1(e),{icon:`M5,20H19V18H5M19,9H15V3H9V9H5L12,16L19,9Z`})}
          ${e.editor.dirty?R(`Export unsaved draft`,()=>function(e){let t=`${JSON.stringify(e.layout,null,2)}
`;u1(new Blob([t],{type:`application/json`}),`ws28xx-draft.json`)}(e)):b}
        </div>
      </section>
      <section class="card padded stack">
        <h2>Import</h2>
        <p class="muted">
          Open an exported file in place of this layout. You can look it over and undo, and nothing
          changes until you save.
        </p>
        <div class="row">
          ${R(`Import layout`,()=>t.value?.click(),{icon:s})}
        </div>
        <input
          ${tu(t)}
          hidden
          type="file"
          accept=".json,application/json"
          @change=${t=>f1(e,t.target)}
        />
      </section>
      <section class="card padded stack">
        <h2>Coming from WLED</h2>
        <p class="muted">
          Add the strips, segments, presets and palettes of a WLED backup to this layout. You see a
          preview first.
        </p>
        <div class="row">${p1(e)}</div>
      </section>
    </div>
  </div>`}}],$,c4=()=>$?.editor.dirty??!1;{let e=c4;window.addEventListener(`beforeunload`,t=>{e()&&t.preventDefault()})}var l4=class extends mn{constructor(...e){super(...e),this.narrow=!1,this.view=s4[0],this.offline=``,this.linked=!1,this.stops=[]}static{this.styles=p(`:host{--text:var(--primary-text-color,#212121);--muted:color-mix(in srgb, var(--text) 72%, var(--card));--card:var(--card-background-color,#fff);--line:var(--divider-color,#0002);--wash:color-mix(in srgb, var(--text) 5%, var(--card));--brand:var(--primary-color,#009ac7);--accent:color-mix(in srgb, var(--brand) 62%, var(--text));--fill:color-mix(in srgb, var(--brand) 74%, #000);--tint:color-mix(in srgb, var(--brand) 13%, var(--card));--danger:color-mix(in srgb, var(--error-color,#db4437) 68%, var(--text));--stage:#111318;--tip:#ffb020;--radius:var(--ha-card-border-radius,12px);background:var(--primary-background-color,#fafafa);height:100dvh;color:var(--text);flex-direction:column;font-size:14px;line-height:1.45;display:flex;container-type:inline-size}*{box-sizing:border-box}h1,h2,h3,p,ul{margin:0;padding:0}ul{list-style:none}h2{overflow-wrap:anywhere;font-size:17px;font-weight:500}h3{font-size:20px;font-weight:500;line-height:1.25}b{font-weight:500}small{font-size:12px;font-weight:400;display:block}small,.muted{color:var(--muted)}.error{color:var(--danger);overflow-wrap:anywhere}:focus-visible{outline:2px solid var(--brand);outline-offset:2px}.good{--state:var(--success-color,#43a047)}.warn{--state:var(--warning-color,#ffa600)}.live{--state:var(--brand)}.bad{--state:var(--error-color,#db4437)}header{border-bottom:1px solid var(--line);background:var(--card);flex-wrap:wrap;align-items:center;gap:0 4px;padding:0 16px 0 12px;display:flex}h1{white-space:nowrap;margin:0 20px 0 8px;font-size:20px;font-weight:400;line-height:55px}nav{flex:1;align-self:stretch;display:flex;overflow-x:auto}nav button{color:var(--muted);outline-offset:-2px;border:0;border-bottom:2px solid #0000;border-radius:0;padding:0 20px}nav button[aria-current=true]{border-color:var(--brand);color:var(--accent)}main{flex:1;min-height:0;overflow-y:auto}footer{background:var(--card)}.card{border:1px solid var(--line);border-radius:var(--radius);background:var(--card)}.padded{padding:12px 16px 16px}.stack{flex-direction:column;gap:12px;display:flex}.row{flex-wrap:wrap;align-items:center;gap:8px;display:flex}.pair,.trio{grid-template-columns:repeat(2,minmax(0,1fr));align-items:start;gap:12px;display:grid}.trio{grid-template-columns:repeat(3,minmax(0,1fr))}.whole{grid-column:1/-1}.flow{grid-template-columns:repeat(auto-fit,minmax(min(100%,200px),1fr));gap:12px;display:grid}.pair.action>:is(button,.swatch){margin-top:21px}.heading{align-items:center;gap:10px;display:flex}.heading :is(h2,h3){flex:1;min-width:0}.inset{background:var(--wash);border-radius:10px;gap:8px;padding:12px}.page{gap:16px;max-width:1100px;margin:auto;padding:16px;display:grid}.cards{grid-template-columns:repeat(auto-fit, minmax(min(100%, var(--least,380px)), 1fr));gap:16px;display:grid}.cards.slim{--least:300px}.cards .row{margin-top:auto}.notice{border-left:4px solid var(--state);background:color-mix(in srgb, var(--state) 14%, var(--card));flex-wrap:wrap;align-items:center;gap:4px 8px;min-height:48px;padding:4px 16px;display:flex}.notice p{overflow-wrap:anywhere;flex:240px}dialog{border:1px solid var(--line);background:var(--card);width:520px;max-width:calc(100vw - 16px);max-height:calc(100dvh - 32px);color:inherit;border-radius:20px;padding:0;box-shadow:0 16px 48px #0006}dialog.roomy{width:660px}dialog[open]{flex-direction:column;display:flex}dialog::backdrop{background:#0008}dialog>.heading{padding:12px 12px 4px 20px}dialog .body{padding:8px 20px 16px;overflow-y:auto}dialog .body>*{flex:none}dialog .end{border-top:1px solid var(--line);justify-content:end;padding:12px 20px}dialog .more{color:var(--muted);margin:0 auto 0 -8px;display:flex}dialog .end p{flex-basis:100%}@container (width<=620px){header{padding:0 8px 0 4px}h1{flex:1;margin:0 0 0 4px;line-height:48px}nav{flex-basis:100%;order:1}nav button{flex:1;padding:0 8px}.page{padding:8px}}button{border:1px solid var(--line);min-height:40px;color:inherit;font:inherit;white-space:nowrap;cursor:pointer;touch-action:manipulation;background:0 0;border-radius:20px;justify-content:center;align-items:center;gap:6px;padding:0 14px;font-weight:500;display:inline-flex}@media (hover:hover){button:hover{background-color:var(--wash)}}button.accent,button[aria-pressed=true]{background:var(--tint);color:var(--accent);border-color:#0000}button.primary{background:var(--fill);color:#fff;border-color:#0000;padding:0 20px}button.quiet{color:var(--accent);border-color:#0000}button.danger{color:var(--danger)}button.round{border:0;flex:none;width:40px;padding:0}button.large{border-radius:14px;min-height:56px;font-size:16px}button[aria-disabled]{opacity:.38;cursor:default}button.primary[aria-disabled]{background:var(--line);color:inherit;opacity:.55}.icon{fill:currentColor;flex:none;width:18px;height:18px}.round .icon{width:22px;height:22px}.field{flex-direction:column;gap:4px;min-width:0;display:flex}.field>:first-child{color:var(--muted);overflow-wrap:anywhere;font-size:12px;line-height:17px}.spread{justify-content:space-between;display:flex}input[type=text],select{border:1px solid var(--line);background:var(--wash);width:100%;height:40px;color:var(--text);font:inherit;outline-offset:-1px;border-radius:8px;padding:0 10px}select{appearance:none;background:url("data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 10 6'%3E%3Cpath d='M1 1l4 4 4-4' fill='none' stroke='%23888' stroke-width='1.6'/%3E%3C/svg%3E") right 12px center / 11px no-repeat var(--wash);text-overflow:ellipsis;padding-right:28px}input::placeholder{color:var(--muted);font-style:italic}input[aria-invalid]{border-color:var(--danger);outline-color:var(--danger)}@media (pointer:coarse){input[type=text],select{font-size:16px}}.switch{overflow-wrap:anywhere;cursor:pointer;align-items:center;gap:10px;min-height:32px;display:flex}[role=switch]{appearance:none;cursor:pointer;background:radial-gradient(circle, #fff 8.5px, transparent 9.5px) 0 / 24px no-repeat color-mix(in srgb, var(--text) 35%, var(--card));border-radius:12px;flex:none;width:42px;height:24px;margin:0;transition:background-position .15s}[role=switch]:checked{background-color:var(--brand);background-position:100%}[type=range]{appearance:none;cursor:pointer;width:100%;height:26px;box-shadow:inset 0 0 0 1px var(--line);border-radius:13px;margin:0}[type=range]::-webkit-slider-thumb{appearance:none;background:0 0;border:4px solid #fff;border-radius:50%;width:26px;height:26px;box-shadow:0 0 0 1px #0005,0 1px 4px #0006,inset 0 0 0 1px #0003}[type=range]::-moz-range-thumb{background:0 0;border:4px solid #fff;border-radius:50%;width:18px;height:18px;box-shadow:0 0 0 1px #0005}[type=color]{border:1px solid var(--line);appearance:none;cursor:pointer;background:0 0;border-radius:50%;flex:none;width:40px;height:40px;padding:0;overflow:hidden}[type=color]::-webkit-color-swatch-wrapper{padding:0}[type=color]::-webkit-color-swatch{border:0}[type=color]::-moz-color-swatch{border:0}.swatches{justify-content:space-between;display:flex}.swatches button{width:30px;min-height:30px;padding:0}details{border-top:1px solid var(--line);margin-bottom:-12px}details[open]{padding-bottom:14px}summary{cursor:pointer;justify-content:space-between;align-items:center;min-height:44px;font-weight:500;list-style:none;display:flex}summary .muted{margin:0 12px 0 auto;font-weight:400}summary::-webkit-details-marker{display:none}summary:after{content:"";border:solid var(--muted);border-width:0 2px 2px 0;width:7px;height:7px;margin-right:6px;rotate:45deg}[open]>summary:after{rotate:225deg}.stepper{grid-template-columns:repeat(5,minmax(0,1fr));align-items:center;gap:6px;display:grid}.stepper button{background:var(--wash);padding:0;font-size:19px}.stepper output{text-align:center;font-variant-numeric:tabular-nums;font-size:22px;font-weight:500}ws28xx-health{flex-wrap:wrap;gap:4px;display:flex}ws28xx-live{display:contents}.entries .pill{margin-right:8px}.pill{overflow-wrap:anywhere;background:var(--wash);max-width:100%;color:var(--text);font-variant-numeric:tabular-nums;border-radius:11px;flex:none;padding:2px 9px;font-size:12px}.pill.dot:before{content:"";background:var(--state,var(--muted));border-radius:50%;width:7px;height:7px;margin-right:6px;display:inline-block}ws28xx-map-view,ws28xx-strip-card,ws28xx-strip-map,ws28xx-matrix{display:block}ws28xx-map-view{height:100%}.map{grid-template-columns:minmax(0,1fr);gap:12px;padding:8px;display:grid}.column{flex-direction:column;gap:12px;display:flex}.map.wide{grid-template-columns:minmax(0,1fr) 380px;gap:0;height:100%;padding:0}.wide .column{scrollbar-gutter:stable;scrollbar-width:thin;padding:16px;overflow-y:auto}.wide .side{padding-left:0}.strip{overflow:hidden}.strip-head{align-items:center;gap:0 6px;padding:4px 14px 4px 6px;display:flex}.strip-head h2{min-width:0}button.name{text-overflow:ellipsis;border:0;max-width:100%;padding:0 10px;display:block;overflow:hidden}.facts{color:var(--muted);flex-wrap:wrap;flex:1;align-items:center;gap:4px 10px;font-size:13px;display:flex}.tools{color:var(--muted);align-items:center;display:flex}.tools [role=switch]{margin-left:8px}.tag{border-radius:3px;flex:none;width:6px;height:32px}.entries{margin:0 -8px -8px}.entries li{border-radius:10px;align-items:center;padding-right:8px;display:flex}.entries .selected{background:var(--tint)}.entries button.entry{text-align:left;border:0;border-radius:10px;flex:1;justify-content:start;gap:10px;min-width:0;min-height:50px;margin-right:4px;padding:0 8px}.entry>:last-child,.entry small{text-overflow:ellipsis;min-width:0;overflow:hidden}.dock{padding:8px 16px max(8px, env(safe-area-inset-bottom));border-top:2px solid var(--tip);grid-template:"what choices steps done"/minmax(0,1fr) auto 340px auto;align-items:center;gap:6px 16px;display:grid}.dock p{grid-area:what;max-height:3em;overflow:hidden}.dock .choices{flex-wrap:nowrap;grid-area:choices}.dock .stepper{grid-area:steps}.dock .done{grid-area:done}@container (width<=900px){.dock{grid-template:"what done""choices choices""steps steps"/minmax(0,1fr) auto;row-gap:4px;padding:0 10px 10px}.dock .choices{margin-bottom:4px}.dock .choices button{flex:1;padding:0 6px}}@container (width<=620px){.strip-head{flex-wrap:wrap}.strip-head h2{flex:1}.facts{flex-basis:100%;order:1;padding:0 0 6px 10px}}.stage{scrollbar-width:thin;background:var(--stage);color:#a6adba;--lightningcss-light: ;--lightningcss-dark:initial;color-scheme:dark;max-height:70dvh;padding:10px 0 8px 18px;overflow:hidden auto}.stack>.stage{border-radius:10px;padding:12px}.board{cursor:crosshair;-webkit-user-select:none;user-select:none;touch-action:pan-y pinch-zoom;outline-offset:5px;position:relative}canvas{width:100%;height:100%;image-rendering:pixelated;display:block}.leds{-webkit-mask:radial-gradient(circle at 50% var(--led-y), #000 calc(var(--cell) * .37), #0004 calc(var(--cell) * .37 + .8px), transparent calc(var(--cell) * .62)) 0 0 / var(--cell) var(--row);mask:radial-gradient(circle at 50% var(--led-y), #000 calc(var(--cell) * .37), #0004 calc(var(--cell) * .37 + .8px), transparent calc(var(--cell) * .62)) 0 0 / var(--cell) var(--row)}.tick,.bar,.overlap,.outline,.flag,.handle{position:absolute}.tick,.flag{pointer-events:none;justify-content:center;font-size:10px;line-height:15px;display:flex}.tick.start{justify-content:start}.bar{border-right:1px solid var(--stage);background:color-mix(in srgb, var(--tag) 24%, var(--stage));height:21px;color:var(--tag);text-indent:5px;text-overflow:ellipsis;white-space:nowrap;cursor:pointer;border-radius:5px;padding:0 min(8px,.5%);font-size:12px;line-height:21px;overflow:hidden}.bar b{margin-right:3px}.bar.on-end{clip-path:polygon(0 0,calc(100% - 8px) 0,100% 50%,calc(100% - 8px) 100%,0 100%)}.bar.back-end{clip-path:polygon(8px 0,100% 0,100% 100%,8px 100%,0 50%);text-indent:10px}.bar.selected{text-indent:10px;background:var(--tag);color:#111318}.bar.unclaimed{color:inherit;cursor:inherit;background:0 0;border:1px dashed #5d6472;line-height:19px}.overlap,.legend .shared:before{background:repeating-linear-gradient(120deg, var(--tip) 0 4px, #5a3d05 4px 7px);height:4px}.outline{height:var(--cell);outline-offset:1px;pointer-events:none;border-radius:4px;outline:1.5px solid #fff}.outline.picked{outline-color:var(--tip)}.flag{z-index:1;scroll-margin:24px 0 72px}.flag span{background:var(--tip);color:#111318;border-radius:5px;padding:0 5px;font-size:11px;font-weight:700}.handle{cursor:ew-resize;touch-action:none;outline-offset:-2px;height:32px;margin-top:-3px}.handle:after{content:"";inset:0 calc(var(--outside) - 1px) 5px auto;width:7px;box-shadow:0 0 0 1px var(--stage);background:#fff;border-radius:4px;position:absolute}.handle.left:after{inset:0 auto 5px calc(var(--outside) - 1px)}.handle.active:after{background:var(--tip)}.legend{gap:16px;font-size:11px;display:flex}.legend span:before{content:"";vertical-align:middle;width:16px;margin-right:6px;display:inline-block}.legend .free:before{border:1px dashed #8b93a3;border-radius:3px;height:7px}.strip ws28xx-matrix{margin:6px 18px 6px 0}.matrix{margin:auto;position:relative}.matrix canvas,.matrix svg{position:absolute;inset:0}.matrix canvas{-webkit-mask:radial-gradient(closest-side, #000 76%, #0004 86%, transparent 124%) 0 0 / var(--tile);mask:radial-gradient(closest-side, #000 76%, #0004 86%, transparent 124%) 0 0 / var(--tile)}.matrix svg{fill:none;stroke:#fff;stroke-width:.08px;stroke-linejoin:round;cursor:pointer}.matrix circle{stroke-width:.16px}.sample{background:var(--stage);border-radius:8px;gap:1px;padding:8px;display:flex}.sample i{background:#2c2c2c;border-radius:2px;flex:1;height:14px}.welcome{text-align:center;align-items:center;max-width:460px;margin:14vh auto 0;padding:16px}.welcome .row{justify-content:center}.page>.welcome{margin-top:6vh}.welcome h2{font-size:24px}.garland{background:var(--stage);border-radius:26px;gap:12px;margin-bottom:12px;padding:18px 22px;display:flex}.garland i{background:hsl(var(--hue) 100% 62%);width:15px;height:15px;box-shadow:0 0 12px hsl(var(--hue) 100% 55%);border-radius:50%}.header{background:var(--stage);border-radius:6px;grid-template-columns:repeat(20,1fr);grid-auto-flow:column dense;gap:4px;max-width:360px;padding:7px;display:grid}.header i{aspect-ratio:1;background:var(--wire,#3d424d);border-radius:50%}.header .even{grid-row:1}.header .odd{grid-row:2}.header i:first-child{background:#858c9a;border-radius:1px}i.data{--wire:#34d26b}i.clock{--wire:#ffb020}i.ground{--wire:#f2f4f8}.pins{flex-wrap:wrap;gap:2px 16px;display:flex}.pins i,.answers i{border-radius:50%;display:inline-block;box-shadow:0 0 0 1px #8888}.pins i{background:var(--wire);width:10px;height:10px;margin-right:6px}ws28xx-wiring.inset:not(:has(*)){display:none}.advice{gap:8px;display:grid}.advice li{border-left:4px solid var(--state);background:color-mix(in srgb, var(--state) 10%, var(--card));overflow-wrap:anywhere;border-radius:6px;padding:8px 12px}code{background:color-mix(in srgb, var(--text) 10%, transparent);-webkit-user-select:all;user-select:all;border-radius:5px;padding:1px 5px;font-size:13px;display:inline-block}.answers{grid-template-columns:repeat(2,minmax(0,1fr));gap:8px;display:grid}.answers button{gap:8px;padding:0 8px}.answers button:has(i){justify-content:start;padding-left:12px}.answers i{flex:none;width:22px;height:22px}progress{appearance:none;background:var(--line);border:0;border-radius:3px;width:100%;height:6px;overflow:hidden}progress::-webkit-progress-bar{background:0 0}progress::-webkit-progress-value{background:var(--brand)}progress::-moz-progress-bar{background:var(--brand)}ws28xx-looks-view{display:block}.finder{z-index:2;border-bottom:1px solid var(--line);background:var(--card);grid-template:"search filters picker"/180px minmax(0,1fr) 280px;align-items:center;gap:8px 12px;padding:10px 16px;display:grid;position:sticky;top:0}.search{grid-area:search;position:relative}.search .icon{color:var(--muted);position:absolute;inset:11px}.search input{border-radius:20px;padding-left:36px}.filters{scrollbar-width:none;grid-area:filters;gap:4px;display:flex;overflow-x:auto}.filters button{outline-offset:-2px;min-height:34px;padding:0 12px}.picker{grid-area:picker;align-items:center;gap:10px;min-width:0;display:flex}.picker .field{white-space:nowrap;flex-direction:row;flex:1;align-items:center;gap:8px}.gallery{grid-template-columns:minmax(0,1fr);gap:20px;max-width:1500px;margin:auto;padding:12px 16px 32px;display:grid}.shelf .heading{min-height:40px}.tiles{grid-template-columns:repeat(auto-fill,minmax(210px,1fr));gap:12px;display:grid}.tiles.small{grid-template-columns:repeat(auto-fill,minmax(140px,1fr))}.tile{border:1px solid var(--line);border-radius:var(--radius);background:var(--card);min-width:0;padding-bottom:9px;position:relative}.tile.playing{border-color:var(--brand);box-shadow:0 0 0 2px var(--brand)}@media (hover:hover){.tile:hover{border-color:var(--brand)}}.tile button.face{border-radius:calc(var(--radius) - 1px) calc(var(--radius) - 1px) 0 0;text-align:left;background:0 0;border:0;outline:0;width:100%;padding:0;scroll-margin:120px 0 60px;display:block;overflow:hidden}.face:after{content:"";border-radius:var(--radius);position:absolute;inset:0}.face:focus-visible:after{outline:2px solid var(--brand);outline-offset:4px}.face b,.tile>small{text-overflow:ellipsis;margin:8px 12px 0;display:block;overflow:hidden}.tile:has(.play) b{margin-right:48px}.tile>small{margin-top:1px;line-height:16px}.tile button.play{border:3px solid var(--card);background:var(--tint);color:var(--accent);margin-top:41.6667%;position:absolute;top:-18px;right:6px}.tile.playing button.play{background:var(--fill);color:#fff}.face .swatch{height:44px;box-shadow:none;border-radius:0}ws28xx-clip{aspect-ratio:24/10;background:#000;flex:none;justify-content:center;align-items:center;display:flex;position:relative;overflow:hidden}ws28xx-clip.large{aspect-ratio:36/10;width:100%;max-height:24dvh}ws28xx-clip.large[data-shape=line]{aspect-ratio:5}.glow{image-rendering:auto;opacity:.3;position:absolute;inset:0}[data-shape=line] .glow{opacity:1;-webkit-mask:linear-gradient(#0002,#0005 22%,#0009 41%,#000a 50%,#0009 59%,#0005 78%,#0002);mask:linear-gradient(#0002,#0005 22%,#0009 41%,#000a 50%,#0009 59%,#0005 78%,#0002)}.dots{height:auto;-webkit-mask:radial-gradient(closest-side, #000 70%, transparent 88%) 0 0 / var(--tile);mask:radial-gradient(closest-side, #000 70%, transparent 88%) 0 0 / var(--tile);position:relative}ws28xx-clip small{background:var(--stage);color:#a6adba;text-align:center;white-space:normal;place-content:center;padding:8px;display:grid;position:absolute;inset:0}@container (width<=1150px){.finder{grid-template:"search picker""filters filters"/minmax(0,2fr) minmax(0,3fr)}.finder .picker{justify-self:end;width:min(100%,300px)}}@container (width<=620px){.finder{grid-template-columns:minmax(0,1fr) minmax(0,2fr);gap:8px;padding:8px}.gallery{gap:12px;padding:4px 8px 24px}.tiles{grid-template-columns:repeat(auto-fill,minmax(150px,1fr));gap:8px}.tiles.small{grid-template-columns:repeat(auto-fill,minmax(104px,1fr))}}.swatch{border-radius:8px;height:40px;display:block;box-shadow:inset 0 0 0 1px #8884}dialog ws28xx-clip+.body{padding-top:14px}.trying{border-bottom:1px solid var(--line);gap:12px;padding-bottom:14px;display:flex}.trying .picker{flex:1}.color{align-items:center;gap:12px;min-height:47px;display:flex}.color>:nth-child(2){flex:1;min-width:0}.palettes{grid-template-columns:repeat(auto-fill,minmax(88px,1fr));gap:2px;margin:0 -4px;display:grid}.palettes label{border-radius:10px;padding:4px 4px 2px;font-size:12px;position:relative}.palettes input{border-radius:inherit;appearance:none;cursor:pointer;outline-offset:1px;width:100%;height:100%;margin:0;position:absolute;inset:0}.palettes input:checked{border:2px solid var(--brand)}.palettes label:has(:checked){background:var(--tint)}.palettes .swatch{border-radius:6px;height:20px}.palettes .swatch+span{text-overflow:ellipsis;white-space:nowrap;padding:1px 2px;display:block;overflow:hidden}.stops{-webkit-user-select:none;user-select:none;margin:4px 14px 0;padding-bottom:36px;position:relative}.stops .swatch{cursor:copy;height:56px}.stop{cursor:ew-resize;touch-action:none;outline-offset:0;border-radius:12px;width:36px;height:44px;margin-left:-18px;position:absolute;bottom:-4px}.stop:before,.stop:after{content:"";--ring:color-mix(in srgb, var(--text) 45%, var(--card));position:absolute}.stop:before{background:var(--ring);inset:0 17px 30px}.stop:after{border:2px solid var(--card);background:var(--color);box-shadow:0 0 0 1.5px var(--ring);border-radius:50%;inset:13px 5px 5px}.stop.chosen{z-index:1}.stop.chosen:before,.stop.chosen:after{--ring:var(--brand)}.stop.chosen:after{box-shadow:0 0 0 3px var(--ring)}.stop-fields{grid-template-columns:auto minmax(0,1fr) minmax(0,1fr) auto;align-items:start;gap:10px;display:grid}.stop-fields>:not(.field){margin-top:21px}ws28xx-meter{gap:6px;display:grid}.reading{font-variant-numeric:tabular-nums;flex-wrap:wrap;align-items:center;gap:2px 8px;display:flex}.reading>:first-child{flex:1 0 auto}.supply h3{font-size:17px;line-height:inherit;overflow-wrap:anywhere}.supply .reading b{margin-right:2px;font-size:28px}.gauge{background:var(--line);border-radius:4px;height:8px;overflow:hidden}.gauge i{border-radius:inherit;background:var(--state);height:100%;display:block}@media (prefers-reduced-motion:no-preference){.gauge i{transition:width .4s}}.loads li{overflow-wrap:anywhere;grid-template-columns:minmax(0,1fr) minmax(0,2fr) auto;align-items:center;gap:4px 16px;padding:12px 16px;display:grid}.loads li+li{border-top:1px solid var(--line)}@container (width<=620px){.loads li{grid-template-columns:minmax(0,1fr) auto}.loads ws28xx-meter{order:1;grid-column:1/-1}}.drop{border:1.5px dashed var(--line);border-radius:var(--radius);text-align:center;align-items:center;padding:16px}.drop .chips{justify-content:center}.chips{flex-wrap:wrap;gap:6px;display:flex}.chips li{background:var(--wash);overflow-wrap:anywhere;border-radius:8px;flex-wrap:wrap;align-items:center;gap:0 6px;padding:4px 10px;display:flex}.chips button.round{width:32px;min-height:32px;margin:-2px -8px -2px -4px}.chips .round .icon{width:16px}.notes{overflow-wrap:anywhere;gap:4px;padding-left:18px;list-style:outside;display:grid}.tally>span{flex:1}.ticks{border:1px solid var(--line);border-radius:8px;max-height:272px;overflow-y:auto}.ticks label{overflow-wrap:anywhere;cursor:pointer;align-items:center;gap:10px;min-height:36px;padding:4px 10px;display:flex}.ticks label:hover{background:var(--wash)}.ticks input{width:18px;height:18px;accent-color:var(--brand);flex:none;margin:0}.ticks .error{flex:none;margin-left:auto}`)}connectedCallback(){super.connectedCallback(),this.requestUpdate()}disconnectedCallback(){super.disconnectedCallback();for(let e of this.stops.splice(0))e();this.setLinked(!1)}willUpdate(){this.hass&&this.isConnected&&($?.setHass(this.hass),this.stops.length||this.start($?.api??new lr(this.hass)),$?.opened&&(this.opener??=this.shadowRoot?.activeElement))}updated(){$?.opened||(this.opener instanceof HTMLElement&&this.opener.focus({preventScroll:!0}),this.opener=void 0)}start(e){let t=new AbortController,{signal:n}=t;document.addEventListener(`visibilitychange`,()=>this.setLinked(this.linked),{signal:n}),window.addEventListener(`keydown`,e=>this.shortcut(e),{signal:n}),this.stops=[()=>t.abort(),hs(c4),_s(e,{opened:e=>this.choices=e,heard:t=>this.hear(e,t),lost:e=>{this.offline=e,$&&($.status=void 0),this.setLinked(!1)}})],$&&this.follow($)}follow(e){this.stops.push(e.changed.listen(()=>this.requestUpdate()))}setLinked(e){this.linked=e,$?.setWatched(e&&!document.hidden)}hear(e,t){if(t.type===`status`)$&&($.status=t),$?.statusChanged.emit();else if(this.choices){$||this.follow($=new ps(e,this.choices,t)),$.choices=this.choices,$.editor.receive(t);for(let{id:e}of t.layout.segments)tr(e);this.offline=``,this.setLinked(!0),$.statusChanged.emit()}}shortcut(e){let t=e.composedPath(),n=t.includes(this)||t[0]===document.body;if(!$||!n||$.question||$.opened)return;let r=t[0]instanceof HTMLInputElement&&t[0].type===`text`?t[0]:null,i=(e.ctrlKey||e.metaKey?`^`:``)+e.key.toLowerCase();if(i===`^s`)r?.blur(),this.save();else if(r)return;else if(i===`^z`)this.travel(e.shiftKey?`redo`:`undo`);else if(i===`^y`)this.travel(`redo`);else if(i===`escape`)$.select($.selection.shown?{light:$.selection.light}:{});else return;e.preventDefault()}travel(e){$?.update(()=>$?.editor.history[e]())}async save(){await this.updateComplete,$&&!cl(this.renderRoot)&&await nc($)}show(e){this.view=e,this.renderRoot.querySelector(`main`)?.scrollTo(0,0),$?.select({light:$.selection.light})}toolbar(){let e=$?.editor.history;return v`<header>
      ${this.narrow||this.hass?.dockedSidebar===`always_hidden`?z(`Sidebar`,`M3,6H21V8H3V6M3,11H21V13H3V11M3,16H21V18H3V16Z`,()=>this.dispatchEvent(new Event(`hass-toggle-menu`,{bubbles:!0,composed:!0}))):b}
      <h1>LED strips</h1>
      <nav aria-label="Views">
        ${s4.map(e=>v`<button aria-current=${e===this.view} @click=${()=>this.show(e)}>
              ${e.name}
            </button>`)}
      </nav>
      ${z(`Undo`,`M12.5,8C9.85,8 7.45,9 5.6,10.6L2,7V16H11L7.38,12.38C8.77,11.22 10.54,10.5 12.5,10.5C16.04,10.5 19.05,12.81 20.1,16L22.47,15.22C21.08,11.03 17.15,8 12.5,8Z`,()=>this.travel(`undo`),!e?.canUndo)}
      ${z(`Redo`,`M18.4,10.6C16.55,9 14.15,8 11.5,8C6.85,8 2.92,11.03 1.54,15.22L3.9,16C4.95,12.81 7.95,10.5 11.5,10.5C13.45,10.5 15.23,11.22 16.62,12.38L13,16H22V7L18.4,10.6Z`,()=>this.travel(`redo`),!e?.canRedo)}
      ${R($?.saving?`Saving…`:`Save`,()=>this.save(),{kind:`primary`,disabled:!c4()||$?.saving})}
    </header>`}render(){let e=c4()?` Your edits are kept.`:``;return v`${this.toolbar()}
      <main>${$?this.view.render($):v`<p class="welcome muted">Loading…</p>`}</main>
      <footer>
        ${this.offline?a1(`warn`,`${this.offline} Reconnecting…${e}`):b}
        ${$?[s1($),i1($)]:b}
      </footer>
      ${$?.opened?__($,$.opened):b}
      ${$?.question?c1($.question):b}`}};U([C({attribute:!1})],l4.prototype,`hass`,void 0),U([C({attribute:!1})],l4.prototype,`narrow`,void 0),U([w()],l4.prototype,`view`,void 0),U([w()],l4.prototype,`offline`,void 0),l4=U([S(`ws28xx-panel`)],l4);