var e=`M13,20H11V8L5.5,13.5L4.08,12.08L12,4.16L19.92,12.08L18.5,13.5L13,8V20Z`,t=`M7.5,5.6L5,7L6.4,4.5L5,2L7.5,3.4L10,2L8.6,4.5L10,7L7.5,5.6M19.5,15.4L22,14L20.6,16.5L22,19L19.5,17.6L17,19L18.4,16.5L17,14L19.5,15.4M22,2L20.6,4.5L22,7L19.5,5.6L17,7L18.4,4.5L17,2L19.5,3.4L22,2M13.34,12.78L15.78,10.34L13.66,8.22L11.22,10.66L13.34,12.78M14.37,7.29L16.71,9.63C17.1,10 17.1,10.65 16.71,11.04L5.04,22.71C4.65,23.1 4,23.1 3.63,22.71L1.29,20.37C0.9,20 0.9,19.35 1.29,18.96L12.96,7.29C13.35,6.9 14,6.9 14.37,7.29Z`,n=`M19,6.41L17.59,5L12,10.59L6.41,5L5,6.41L10.59,12L5,17.59L6.41,19L12,13.41L17.59,19L19,17.59L13.41,12L19,6.41Z`,r=`M12,8A4,4 0 0,1 16,12A4,4 0 0,1 12,16A4,4 0 0,1 8,12A4,4 0 0,1 12,8M12,10A2,2 0 0,0 10,12A2,2 0 0,0 12,14A2,2 0 0,0 14,12A2,2 0 0,0 12,10M10,22C9.75,22 9.54,21.82 9.5,21.58L9.13,18.93C8.5,18.68 7.96,18.34 7.44,17.94L4.95,18.95C4.73,19.03 4.46,18.95 4.34,18.73L2.34,15.27C2.21,15.05 2.27,14.78 2.46,14.63L4.57,12.97L4.5,12L4.57,11L2.46,9.37C2.27,9.22 2.21,8.95 2.34,8.73L4.34,5.27C4.46,5.05 4.73,4.96 4.95,5.05L7.44,6.05C7.96,5.66 8.5,5.32 9.13,5.07L9.5,2.42C9.54,2.18 9.75,2 10,2H14C14.25,2 14.46,2.18 14.5,2.42L14.87,5.07C15.5,5.32 16.04,5.66 16.56,6.05L19.05,5.05C19.27,4.96 19.54,5.05 19.66,5.27L21.66,8.73C21.79,8.95 21.73,9.22 21.54,9.37L19.43,11L19.5,12L19.43,13L21.54,14.63C21.73,14.78 21.79,15.05 21.66,15.27L19.66,18.73C19.54,18.95 19.27,19.04 19.05,18.95L16.56,17.95C16.04,18.34 15.5,18.68 14.87,18.93L14.5,21.58C14.46,21.82 14.25,22 14,22H10M11.25,4L10.88,6.61C9.68,6.86 8.62,7.5 7.85,8.39L5.44,7.35L4.69,8.65L6.8,10.2C6.4,11.37 6.4,12.64 6.8,13.8L4.68,15.36L5.43,16.66L7.86,15.62C8.63,16.5 9.68,17.14 10.87,17.38L11.24,20H12.76L13.13,17.39C14.32,17.14 15.37,16.5 16.14,15.62L18.57,16.66L19.32,15.36L17.2,13.81C17.6,12.64 17.6,11.37 17.2,10.2L19.31,8.65L18.56,7.35L16.15,8.39C15.38,7.5 14.32,6.86 13.12,6.62L12.75,4H11.25Z`,i=`M19,21H8V7H19M19,5H8A2,2 0 0,0 6,7V21A2,2 0 0,0 8,23H19A2,2 0 0,0 21,21V7A2,2 0 0,0 19,5M16,1H4A2,2 0 0,0 2,3V17H4V3H16V1Z`,a=`M19,3L13,9L15,11L22,4V3M12,12.5A0.5,0.5 0 0,1 11.5,12A0.5,0.5 0 0,1 12,11.5A0.5,0.5 0 0,1 12.5,12A0.5,0.5 0 0,1 12,12.5M6,20A2,2 0 0,1 4,18C4,16.89 4.9,16 6,16A2,2 0 0,1 8,18C8,19.11 7.1,20 6,20M6,8A2,2 0 0,1 4,6C4,4.89 4.9,4 6,4A2,2 0 0,1 8,6C8,7.11 7.1,8 6,8M9.64,7.64C9.87,7.14 10,6.59 10,6A4,4 0 0,0 6,2A4,4 0 0,0 2,6A4,4 0 0,0 6,10C6.59,10 7.14,9.87 7.64,9.64L10,12L7.64,14.36C7.14,14.13 6.59,14 6,14A4,4 0 0,0 2,18A4,4 0 0,0 6,22A4,4 0 0,0 10,18C10,17.41 9.87,16.86 9.64,16.36L12,14L19,21H22V20L9.64,7.64Z`,o=`M6,19A2,2 0 0,0 8,21H16A2,2 0 0,0 18,19V7H6V19M8,9H16V19H8V9M15.5,4L14.5,3H9.5L8.5,4H5V6H19V4H15.5Z`,s=`M8,5.14V19.14L19,12.14L8,5.14Z`,c=`M19,13H13V19H11V13H5V11H11V5H13V11H19V13Z`,l=`M9,16V10H5L12,3L19,10H15V16H9M5,20V18H19V20H5Z`,u=`M12,21L15.6,16.2C14.6,15.45 13.35,15 12,15C10.65,15 9.4,15.45 8.4,16.2L12,21M12,3C7.95,3 4.21,4.34 1.2,6.6L3,9C5.5,7.12 8.62,6 12,6C15.38,6 18.5,7.12 21,9L22.8,6.6C19.79,4.34 16.05,3 12,3M12,9C9.3,9 6.81,9.89 4.8,11.4L6.6,13.8C8.1,12.67 9.97,12 12,12C14.03,12 15.9,12.67 17.4,13.8L19.2,11.4C17.19,9.89 14.7,9 12,9Z`,d=globalThis,f=d.ShadowRoot&&(d.ShadyCSS===void 0||d.ShadyCSS.nativeShadow)&&`adoptedStyleSheets`in Document.prototype&&`replace`in CSSStyleSheet.prototype,p=Symbol(),m=new WeakMap,ee=class{constructor(e,t,n){
/**
* @license
* Copyright 2019 Google LLC
* SPDX-License-Identifier: BSD-3-Clause
*/
if(this._$cssResult$=!0,n!==p)throw Error("CSSResult is not constructable. Use `unsafeCSS` or `css` instead.");this.cssText=e,this.t=t}get styleSheet(){let e=this.o,t=this.t;if(f&&e===void 0){let n=t!==void 0&&t.length===1;n&&(e=m.get(t)),e===void 0&&((this.o=e=new CSSStyleSheet).replaceSync(this.cssText),n&&m.set(t,e))}return e}toString(){return this.cssText}},te=e=>new ee(typeof e==`string`?e:e+``,void 0,p),ne=(e,t)=>{if(f)e.adoptedStyleSheets=t.map(e=>e instanceof CSSStyleSheet?e:e.styleSheet);else for(let n of t){let t=document.createElement(`style`),r=d.litNonce;r!==void 0&&t.setAttribute(`nonce`,r),t.textContent=n.cssText,e.appendChild(t)}},re=f?e=>e:e=>e instanceof CSSStyleSheet?(e=>{let t=``;for(let n of e.cssRules)t+=n.cssText;return te(t)})(e):e,{is:ie,defineProperty:ae,getOwnPropertyDescriptor:oe,getOwnPropertyNames:se,getOwnPropertySymbols:ce,getPrototypeOf:le}=Object,ue=globalThis,de=ue.trustedTypes,fe=de?de.emptyScript:``,pe=ue.reactiveElementPolyfillSupport,me=(e,t)=>e,he={toAttribute(e,t){
/**
* @license
* Copyright 2017 Google LLC
* SPDX-License-Identifier: BSD-3-Clause
*/
switch(t){case Boolean:e=e?fe:null;break;case Object:case Array:e=e==null?e:JSON.stringify(e)}return e},fromAttribute(e,t){let n=e;switch(t){case Boolean:n=e!==null;break;case Number:n=e===null?null:Number(e);break;case Object:case Array:try{n=JSON.parse(e)}catch{n=null}}return n}},ge=(e,t)=>!ie(e,t),_e={attribute:!0,type:String,converter:he,reflect:!1,useDefault:!1,hasChanged:ge};Symbol.metadata??=Symbol(`metadata`),ue.litPropertyMetadata??=new WeakMap;var et=class extends HTMLElement{static addInitializer(e){this._$Ei(),(this.l??=[]).push(e)}static get observedAttributes(){return this.finalize(),this._$Eh&&[...this._$Eh.keys()]}static createProperty(e,t=_e){if(t.state&&(t.attribute=!1),this._$Ei(),this.prototype.hasOwnProperty(e)&&((t=Object.create(t)).wrapped=!0),this.elementProperties.set(e,t),!t.noAccessor){let n=Symbol(),r=this.getPropertyDescriptor(e,n,t);r!==void 0&&ae(this.prototype,e,r)}}static getPropertyDescriptor(e,t,n){let{get:r,set:i}=oe(this.prototype,e)??{get(){return this[t]},set(e){this[t]=e}};return{get:r,set(t){let a=r?.call(this);i?.call(this,t),this.requestUpdate(e,a,n)},configurable:!0,enumerable:!0}}static getPropertyOptions(e){return this.elementProperties.get(e)??_e}static _$Ei(){if(this.hasOwnProperty(me(`elementProperties`)))return;let e=le(this);e.finalize(),e.l!==void 0&&(this.l=[...e.l]),this.elementProperties=new Map(e.elementProperties)}static finalize(){if(this.hasOwnProperty(me(`finalized`)))return;if(this.finalized=!0,this._$Ei(),this.hasOwnProperty(me(`properties`))){let e=this.properties,t=[...se(e),...ce(e)];for(let n of t)this.createProperty(n,e[n])}let e=this[Symbol.metadata];if(e!==null){let t=litPropertyMetadata.get(e);if(t!==void 0)for(let[e,n]of t)this.elementProperties.set(e,n)}this._$Eh=new Map;for(let[e,t]of this.elementProperties){let n=this._$Eu(e,t);n!==void 0&&this._$Eh.set(n,e)}this.elementStyles=this.finalizeStyles(this.styles)}static finalizeStyles(e){let t=[];if(Array.isArray(e)){let n=new Set(e.flat(1/0).reverse());for(let e of n)t.unshift(re(e))}else e!==void 0&&t.push(re(e));return t}static _$Eu(e,t){let n=t.attribute;return!1===n?void 0:typeof n==`string`?n:typeof e==`string`?e.toLowerCase():void 0}constructor(){super(),this._$Ep=void 0,this.isUpdatePending=!1,this.hasUpdated=!1,this._$Em=null,this._$Ev()}_$Ev(){this._$ES=new Promise(e=>this.enableUpdating=e),this._$AL=new Map,this._$E_(),this.requestUpdate(),this.constructor.l?.forEach(e=>e(this))}addController(e){(this._$EO??=new Set).add(e),this.renderRoot!==void 0&&this.isConnected&&e.hostConnected?.()}removeController(e){this._$EO?.delete(e)}_$E_(){let e=new Map,t=this.constructor.elementProperties;for(let n of t.keys())this.hasOwnProperty(n)&&(e.set(n,this[n]),delete this[n]);e.size>0&&(this._$Ep=e)}createRenderRoot(){let e=this.shadowRoot??this.attachShadow(this.constructor.shadowRootOptions);return ne(e,this.constructor.elementStyles),e}connectedCallback(){this.renderRoot??=this.createRenderRoot(),this.enableUpdating(!0),this._$EO?.forEach(e=>e.hostConnected?.())}enableUpdating(e){}disconnectedCallback(){this._$EO?.forEach(e=>e.hostDisconnected?.())}attributeChangedCallback(e,t,n){this._$AK(e,n)}_$ET(e,t){let n=this.constructor.elementProperties.get(e),r=this.constructor._$Eu(e,n);if(r!==void 0&&!0===n.reflect){let i=(n.converter?.toAttribute===void 0?he:n.converter).toAttribute(t,n.type);this._$Em=e,i==null?this.removeAttribute(r):this.setAttribute(r,i),this._$Em=null}}_$AK(e,t){let n=this.constructor,r=n._$Eh.get(e);if(r!==void 0&&this._$Em!==r){let e=n.getPropertyOptions(r),i=typeof e.converter==`function`?{fromAttribute:e.converter}:e.converter?.fromAttribute===void 0?he:e.converter;this._$Em=r;let a=i.fromAttribute(t,e.type);this[r]=a??this._$Ej?.get(r)??a,this._$Em=null}}requestUpdate(e,t,n,r=!1,i){if(e!==void 0){let a=this.constructor;if(!1===r&&(i=this[e]),n??=a.getPropertyOptions(e),!((n.hasChanged??ge)(i,t)||n.useDefault&&n.reflect&&i===this._$Ej?.get(e)&&!this.hasAttribute(a._$Eu(e,n))))return;this.C(e,t,n)}!1===this.isUpdatePending&&(this._$ES=this._$EP())}C(e,t,{useDefault:n,reflect:r,wrapped:i},a){n&&!(this._$Ej??=new Map).has(e)&&(this._$Ej.set(e,a??t??this[e]),!0!==i||a!==void 0)||(this._$AL.has(e)||(this.hasUpdated||n||(t=void 0),this._$AL.set(e,t)),!0===r&&this._$Em!==e&&(this._$Eq??=new Set).add(e))}async _$EP(){this.isUpdatePending=!0;try{await this._$ES}catch(e){Promise.reject(e)}let e=this.scheduleUpdate();return e!=null&&await e,!this.isUpdatePending}scheduleUpdate(){return this.performUpdate()}performUpdate(){if(!this.isUpdatePending)return;if(!this.hasUpdated){if(this.renderRoot??=this.createRenderRoot(),this._$Ep){for(let[e,t]of this._$Ep)this[e]=t;this._$Ep=void 0}let e=this.constructor.elementProperties;if(e.size>0)for(let[t,n]of e){let{wrapped:e}=n,r=this[t];!0!==e||this._$AL.has(t)||r===void 0||this.C(t,void 0,n,r)}}let e=!1,t=this._$AL;try{(e=this.shouldUpdate(t))?(this.willUpdate(t),this._$EO?.forEach(e=>e.hostUpdate?.()),this.update(t)):this._$EM()}catch(t){throw e=!1,this._$EM(),t}e&&this._$AE(t)}willUpdate(e){}_$AE(e){this._$EO?.forEach(e=>e.hostUpdated?.()),this.hasUpdated||(this.hasUpdated=!0,this.firstUpdated(e)),this.updated(e)}_$EM(){this._$AL=new Map,this.isUpdatePending=!1}get updateComplete(){return this.getUpdateComplete()}getUpdateComplete(){return this._$ES}shouldUpdate(e){return!0}update(e){this._$Eq&&=this._$Eq.forEach(e=>this._$ET(e,this[e])),this._$EM()}updated(e){}firstUpdated(e){}};et.elementStyles=[],et.shadowRootOptions={mode:`open`},et[me(`elementProperties`)]=new Map,et[me(`finalized`)]=new Map,pe?.({ReactiveElement:et}),(ue.reactiveElementVersions??=[]).push(`2.1.2`);
/**
* @license
* Copyright 2017 Google LLC
* SPDX-License-Identifier: BSD-3-Clause
*/
var tt=globalThis,nt=e=>e,rt=tt.trustedTypes,it=rt?rt.createPolicy(`lit-html`,{createHTML:e=>e}):void 0,at=`$lit$`,h=`lit$${Math.random().toFixed(9).slice(2)}$`,ot=`?`+h,st=`<${ot}>`,ct=document,lt=()=>ct.createComment(``),ut=e=>e===null||typeof e!=`object`&&typeof e!=`function`,dt=Array.isArray,ft=e=>dt(e)||typeof e?.[Symbol.iterator]==`function`,pt=`[ 	
\f\r]`,mt=/<(?:(!--|\/[^a-zA-Z])|(\/?[a-zA-Z][^>\s]*)|(\/?$))/g,ht=/-->/g,gt=/>/g,_t=RegExp(`>|${pt}(?:([^\\s"'>=/]+)(${pt}*=${pt}*(?:[^ 	
\r"'\`<>=]|("|')|))|$)`,`g`),en=/'/g,tn=/"/g,nn=/^(?:script|style|textarea|title)$/i,g=(e=>(t,...n)=>({_$litType$:e,strings:t,values:n}))(1),_=Symbol.for(`lit-noChange`),v=Symbol.for(`lit-nothing`),rn=new WeakMap,an=ct.createTreeWalker(ct,129);function on(e,t){if(!dt(e)||!e.hasOwnProperty(`raw`))throw Error(`invalid template strings array`);return it===void 0?t:it.createHTML(t)}var sn=(e,t)=>{let n=e.length-1,r=[],i,a=t===2?`<svg>`:t===3?`<math>`:``,o=mt;for(let t=0;t<n;t++){let n=e[t],s,c,l=-1,u=0;for(;u<n.length&&(o.lastIndex=u,(c=o.exec(n))!==null);)u=o.lastIndex,o===mt?c[1]===`!--`?o=ht:c[1]===void 0?c[2]===void 0?c[3]!==void 0&&(o=_t):(nn.test(c[2])&&(i=RegExp(`</`+c[2],`g`)),o=_t):o=gt:o===_t?c[0]===`>`?(o=i??mt,l=-1):c[1]===void 0?l=-2:(l=o.lastIndex-c[2].length,s=c[1],o=c[3]===void 0?_t:c[3]===`"`?tn:en):o===tn||o===en?o=_t:o===ht||o===gt?o=mt:(o=_t,i=void 0);let d=o===_t&&e[t+1].startsWith(`/>`)?` `:``;a+=o===mt?n+st:l>=0?(r.push(s),n.slice(0,l)+at+n.slice(l)+h+d):n+h+(l===-2?t:d)}return[on(e,a+(e[n]||`<?>`)+(t===2?`</svg>`:t===3?`</math>`:``)),r]},cn=class e{constructor({strings:t,_$litType$:n},r){let i;this.parts=[];let a=0,o=0,s=t.length-1,c=this.parts,[l,u]=sn(t,n);if(this.el=e.createElement(l,r),an.currentNode=this.el.content,n===2||n===3){let e=this.el.content.firstChild;e.replaceWith(...e.childNodes)}for(;(i=an.nextNode())!==null&&c.length<s;){if(i.nodeType===1){if(i.hasAttributes())for(let e of i.getAttributeNames())if(e.endsWith(at)){let t=u[o++],n=i.getAttribute(e).split(h),r=/([.?@])?(.*)/.exec(t);c.push({type:1,index:a,name:r[2],strings:n,ctor:r[1]===`.`?pn:r[1]===`?`?mn:r[1]===`@`?hn:fn}),i.removeAttribute(e)}else e.startsWith(h)&&(c.push({type:6,index:a}),i.removeAttribute(e));if(nn.test(i.tagName)){let e=i.textContent.split(h),t=e.length-1;if(t>0){i.textContent=rt?rt.emptyScript:``;for(let n=0;n<t;n++)i.append(e[n],lt()),an.nextNode(),c.push({type:2,index:++a});i.append(e[t],lt())}}}else if(i.nodeType===8){if(i.data===ot)c.push({type:2,index:a});else{let e=-1;for(;(e=i.data.indexOf(h,e+1))!==-1;)c.push({type:7,index:a}),e+=h.length-1}}a++}}static createElement(e,t){let n=ct.createElement(`template`);return n.innerHTML=e,n}};function ln(e,t,n=e,r){if(t===_)return t;let i=r===void 0?n._$Cl:n._$Co?.[r],a=ut(t)?void 0:t._$litDirective$;return i?.constructor!==a&&(i?._$AO?.(!1),a===void 0?i=void 0:(i=new a(e))._$AT(e,n,r),r===void 0?n._$Cl=i:(n._$Co??=[])[r]=i),i!==void 0&&(t=ln(e,i._$AS(e,t.values),i,r)),t}var un=class{constructor(e,t){this._$AV=[],this._$AN=void 0,this._$AD=e,this._$AM=t}get parentNode(){return this._$AM.parentNode}get _$AU(){return this._$AM._$AU}u(e){let{el:{content:t},parts:n}=this._$AD,r=(e?.creationScope??ct).importNode(t,!0);an.currentNode=r;let i=an.nextNode(),a=0,o=0,s=n[0];for(;s!==void 0;){if(a===s.index){let t;s.type===2?t=new dn(i,i.nextSibling,this,e):s.type===1?t=new s.ctor(i,s.name,s.strings,this,e):s.type===6&&(t=new gn(i,this,e)),this._$AV.push(t),s=n[++o]}a!==s?.index&&(i=an.nextNode(),a++)}return an.currentNode=ct,r}p(e){let t=0;for(let n of this._$AV)n!==void 0&&(n.strings===void 0?n._$AI(e[t]):(n._$AI(e,n,t),t+=n.strings.length-2)),t++}},dn=class e{get _$AU(){return this._$AM?._$AU??this._$Cv}constructor(e,t,n,r){this.type=2,this._$AH=v,this._$AN=void 0,this._$AA=e,this._$AB=t,this._$AM=n,this.options=r,this._$Cv=r?.isConnected??!0}get parentNode(){let e=this._$AA.parentNode,t=this._$AM;return t!==void 0&&e?.nodeType===11&&(e=t.parentNode),e}get startNode(){return this._$AA}get endNode(){return this._$AB}_$AI(e,t=this){e=ln(this,e,t),ut(e)?e===v||e==null||e===``?(this._$AH!==v&&this._$AR(),this._$AH=v):e!==this._$AH&&e!==_&&this._(e):e._$litType$===void 0?e.nodeType===void 0?ft(e)?this.k(e):this._(e):this.T(e):this.$(e)}O(e){return this._$AA.parentNode.insertBefore(e,this._$AB)}T(e){this._$AH!==e&&(this._$AR(),this._$AH=this.O(e))}_(e){this._$AH!==v&&ut(this._$AH)?this._$AA.nextSibling.data=e:this.T(ct.createTextNode(e)),this._$AH=e}$(e){let{values:t,_$litType$:n}=e,r=typeof n==`number`?this._$AC(e):(n.el===void 0&&(n.el=cn.createElement(on(n.h,n.h[0]),this.options)),n);if(this._$AH?._$AD===r)this._$AH.p(t);else{let e=new un(r,this),n=e.u(this.options);e.p(t),this.T(n),this._$AH=e}}_$AC(e){let t=rn.get(e.strings);return t===void 0&&rn.set(e.strings,t=new cn(e)),t}k(t){dt(this._$AH)||(this._$AH=[],this._$AR());let n=this._$AH,r,i=0;for(let a of t)i===n.length?n.push(r=new e(this.O(lt()),this.O(lt()),this,this.options)):r=n[i],r._$AI(a),i++;i<n.length&&(this._$AR(r&&r._$AB.nextSibling,i),n.length=i)}_$AR(e=this._$AA.nextSibling,t){for(this._$AP?.(!1,!0,t);e!==this._$AB;){let t=nt(e).nextSibling;nt(e).remove(),e=t}}setConnected(e){this._$AM===void 0&&(this._$Cv=e,this._$AP?.(e))}},fn=class{get tagName(){return this.element.tagName}get _$AU(){return this._$AM._$AU}constructor(e,t,n,r,i){this.type=1,this._$AH=v,this._$AN=void 0,this.element=e,this.name=t,this._$AM=r,this.options=i,n.length>2||n[0]!==``||n[1]!==``?(this._$AH=Array(n.length-1).fill(new String),this.strings=n):this._$AH=v}_$AI(e,t=this,n,r){let i=this.strings,a=!1;if(i===void 0)e=ln(this,e,t,0),(a=!ut(e)||e!==this._$AH&&e!==_)&&(this._$AH=e);else{let r=e,o,s;for(e=i[0],o=0;o<i.length-1;o++)(s=ln(this,r[n+o],t,o))===_&&(s=this._$AH[o]),a||=!ut(s)||s!==this._$AH[o],s===v?e=v:e!==v&&(e+=(s??``)+i[o+1]),this._$AH[o]=s}a&&!r&&this.j(e)}j(e){e===v?this.element.removeAttribute(this.name):this.element.setAttribute(this.name,e??``)}},pn=class extends fn{constructor(){super(...arguments),this.type=3}j(e){this.element[this.name]=e===v?void 0:e}},mn=class extends fn{constructor(){super(...arguments),this.type=4}j(e){this.element.toggleAttribute(this.name,!!e&&e!==v)}},hn=class extends fn{constructor(e,t,n,r,i){super(e,t,n,r,i),this.type=5}_$AI(e,t=this){if((e=ln(this,e,t,0)??v)===_)return;let n=this._$AH,r=e===v&&n!==v||e.capture!==n.capture||e.once!==n.once||e.passive!==n.passive,i=e!==v&&(n===v||r);r&&this.element.removeEventListener(this.name,this,n),i&&this.element.addEventListener(this.name,this,e),this._$AH=e}handleEvent(e){typeof this._$AH==`function`?this._$AH.call(this.options?.host??this.element,e):this._$AH.handleEvent(e)}},gn=class{constructor(e,t,n){this.element=e,this.type=6,this._$AN=void 0,this._$AM=t,this.options=n}get _$AU(){return this._$AM._$AU}_$AI(e){ln(this,e)}},_n={M:at,P:h,A:ot,C:1,L:sn,R:un,D:ft,V:ln,I:dn,H:fn,N:mn,U:hn,B:pn,F:gn};(0,tt.litHtmlPolyfillSupport)?.(cn,dn),(tt.litHtmlVersions??=[]).push(`3.3.3`);var er=(e,t,n)=>{let r=n?.renderBefore??t,i=r._$litPart$;if(i===void 0){let e=n?.renderBefore??null;r._$litPart$=i=new dn(t.insertBefore(lt(),e),e,void 0,n??{})}return i._$AI(e),i},tr=globalThis,nr=class extends et{constructor(){
/**
* @license
* Copyright 2017 Google LLC
* SPDX-License-Identifier: BSD-3-Clause
*/
super(...arguments),this.renderOptions={host:this},this._$Do=void 0}createRenderRoot(){let e=super.createRenderRoot();return this.renderOptions.renderBefore??=e.firstChild,e}update(e){let t=this.render();this.hasUpdated||(this.renderOptions.isConnected=this.isConnected),super.update(e),this._$Do=er(t,this.renderRoot,this.renderOptions)}connectedCallback(){super.connectedCallback(),this._$Do?.setConnected(!0)}disconnectedCallback(){super.disconnectedCallback(),this._$Do?.setConnected(!1)}render(){return _}};nr._$litElement$=!0,nr.finalized=!0,tr.litElementHydrateSupport?.({LitElement:nr}),(0,tr.litElementPolyfillSupport)?.({LitElement:nr}),(tr.litElementVersions??=[]).push(`4.2.2`);
/**
* @license
* Copyright 2017 Google LLC
* SPDX-License-Identifier: BSD-3-Clause
*/
var y=e=>(t,n)=>{n===void 0?customElements.define(e,t):n.addInitializer(()=>{customElements.define(e,t)})},rr={attribute:!0,type:String,converter:he,reflect:!1,hasChanged:ge},ir=(e=rr,t,n)=>{
/**
* @license
* Copyright 2017 Google LLC
* SPDX-License-Identifier: BSD-3-Clause
*/
let{kind:r,metadata:i}=n,a=globalThis.litPropertyMetadata.get(i);if(a===void 0&&globalThis.litPropertyMetadata.set(i,a=new Map),r===`setter`&&((e=Object.create(e)).wrapped=!0),a.set(n.name,e),r===`accessor`){let{name:r}=n;return{set(n){let i=t.get.call(this);t.set.call(this,n),this.requestUpdate(r,i,e,!0,n)},init(t){return t!==void 0&&this.C(r,void 0,e,t),t}}}if(r===`setter`){let{name:r}=n;return function(n){let i=this[r];t.call(this,n),this.requestUpdate(r,i,e,!0,n)}}throw Error(`Unsupported decorator location: `+r)};function b(e){return(t,n)=>typeof n==`object`?ir(e,t,n):((e,t,n)=>{let r=t.hasOwnProperty(n);return t.constructor.createProperty(n,e),r?Object.getOwnPropertyDescriptor(t,n):void 0})(e,t,n)}
/**
* @license
* Copyright 2017 Google LLC
* SPDX-License-Identifier: BSD-3-Clause
*/function x(e){return b({...e,state:!0,attribute:!1})}
/**
* @license
* Copyright 2017 Google LLC
* SPDX-License-Identifier: BSD-3-Clause
*/
var ar=(e,t,n)=>(n.configurable=!0,n.enumerable=!0,Reflect.decorate&&typeof t!=`object`&&Object.defineProperty(e,t,n),n),or=[`#7cc4ff`,`#8fdca4`,`#f7a8cd`,`#c3b1ff`,`#ffb591`,`#74dcd6`,`#d3df7f`],sr=new Map
/**
* @license
* Copyright 2017 Google LLC
* SPDX-License-Identifier: BSD-3-Clause
*/
;function cr(e){let t=sr.get(e)??or[sr.size%or.length]??``;return sr.set(e,t),t}var lr=20971521,ur=3e6,dr=0xa00000,fr=3,pr=(e,t)=>Object.assign(Error(e),{code:t});function S(e){let{message:t}=Object(e);return typeof t==`string`?t:`Home Assistant cannot be reached.`}function mr(e){let{translation_key:t,code:n}=Object(e);return(t??n)===`stale_layout`}function hr(e){let{error:t,code:n}=Object(e);return(t?.code??n??e)===fr}var gr=({owner:e,label:t,cause:n},r)=>`${e&&e!==r?`${e}, `:``}${t}: ${n}`,_r=class{constructor(e){this.hass=e,this.checks=e=>this.ask(`checks`,{measure:e}),this.swatch=e=>this.ask(`swatch`,{stops:e}),this.clip=(e,t)=>this.ask(`clip`,{...e,start_s:t}),this.frames=()=>this.ask(`frames`),this.meter=e=>this.ask(`meter`,e),this.wiring=(e,t)=>this.ask(`wiring`,{strip:e,beside:t}),this.users=()=>this.ask(`users`),this.save=(e,t)=>this.submit(`save`,{...e,revision:t}),this.knownWleds=()=>this.ask(`known_wleds`),this.matchIds=e=>this.ask(`match_ids`,{lights:e}),this.point=e=>this.ask(`point`,e),this.loopCode=(e,t)=>this.ask(`loop_code`,{light:e,brightness_pct:t}),this.endCode=()=>this.ask(`end_code`)}async choices(){let[e,t]=await Promise.all([this.ask(`choices`),this.ask(`catalogue`)]);return{...e,...t}}async check(e){return(await this.submit(`check`,{layout:e})).error}subscribe(e){return this.hass.connection.subscribeMessage(e,{type:`ws28xx/subscribe`},{resubscribe:!1})}async exportFile(){return(await this.fetch(`export`)).blob()}async importFile(e){let t=e.slice(0,lr);return(await(await this.fetch(`import`,{method:`POST`,body:t})).json()).layout}async importPositions(e,t=``){let n={method:`POST`,body:e.slice(0,lr)};return await(await this.fetch(`import_positions?up=${t}`,n)).json()}async uploadImage(e){if(e.size>dr)throw pr(`${e.name} is larger than 10 MB.`);let t=new FormData;t.set(`file`,e);let n=await this.hass.fetchWithAuth(`/api/image/upload`,{method:`POST`,body:t});if(!n.ok)throw pr(`${e.name} cannot be read as a PNG, JPEG or GIF file.`);return`media-source://image_upload/${(await n.json()).id}`}async scanFilm(e,t,n){let r=`scan_film?light=${encodeURIComponent(e)}`;return await(await this.fetch(r,{method:`POST`,body:t,signal:n})).json()}async scan(e,t,n){let{connection:r}=this.hass,i,a=()=>void 0;try{return await new Promise((o,s)=>{a=()=>s(pr(`The connection dropped, which ended the scan. Scan again.`)),t.addEventListener(`abort`,a),r.addEventListener(`disconnected`,a),i=r.subscribeMessage(e=>{`progress`in e?n(e.progress):`error`in e?s(pr(e.error)):o(e)},{type:`ws28xx/scan`,...e},{resubscribe:!1}),i.catch(s)})}finally{r.removeEventListener(`disconnected`,a),i?.then(e=>e()).catch(()=>void 0)}}async readWled(e){let t=await this.ask(`read_wled`,{address:e}),n=Object.entries(t.files).map(([e,t])=>new File([Uint8Array.from(atob(t),e=>e.charCodeAt(0))],e));return{host:t.host,files:n}}async importWled(e,t,{looks:n,without:r,preset:i,host:a}){let o=new FormData;o.set(`layout`,JSON.stringify(t)),o.set(`looks`,String(n)),o.set(`without`,r.join()),o.set(`preset`,i??``),o.set(`host`,a??``);for(let t of e)o.append(`file`,t.slice(0,lr),t.name);return await(await this.fetch(`import_wled`,{method:`POST`,body:o})).json()}async ask(e,t={}){let{connection:n}=this.hass;if(!n.connected)throw Error(`Home Assistant cannot be reached.`);return await n.sendMessagePromise({type:`ws28xx/${e}`,...t})}async submit(e,t){let n=JSON.stringify(t);return n.length<=ur?this.ask(e,t):await(await this.fetch(e,{method:`POST`,body:n})).json()}async fetch(e,t){let n=await this.hass.fetchWithAuth(`/api/ws28xx/${e}`,t).catch(()=>{throw pr(`Home Assistant cannot be reached.`,fr)});if(n.ok)return n;let r=await n.json().catch(()=>({}));if(r.message)throw pr(r.message,r.code);let i=n.status>=500?fr:void 0;throw pr(`Home Assistant answered with status ${n.status}.`,i)}},ei=4095,ti=44,ni=e=>e<=.0031308?12.92*e:1.055*e**(1/2.4)-.055,ri=Uint8Array.from({length:4096},(e,t)=>Math.round(255*ni(t/ei)));function ii(e){let t=(.860117757+.000154118254*e+1.28641212e-7*e*e)/(1+.000842420235*e+7.08145163e-7*e*e),n=(.317398726+422806245e-13*e+4.20481691e-8*e*e)/(1-289741816e-13*e+1.61456053e-7*e*e),[r,i,a]=[1.5*t,n,2-.5*t-5*n],o=3.2406*r-1.5372*i-.4986*a,s=-.9689*r+1.8758*i+.0415*a,c=Math.max(.0557*r-.204*i+1.057*a,0),l=Math.max(o,s,c);return[o/l,s/l,c/l]}var ai=e=>ii(e).map(e=>Math.round(255*ni(e))),oi=e=>`hsl(${e} 100% 50%)`,si=e=>`rgb(${ai(e).join(` `)})`;function ci(e){if(typeof e==`number`)return ai(e);let t=e.slice(3).reduce((e,t)=>e+t,0);return e.slice(0,3).map(e=>Math.min(e+t,255))}function li({order:e,warm_kelvin:t,cold_kelvin:n}){let r={R:[1,0,0],G:[0,1,0],B:[0,0,1],W:ii(t),C:ii(n)};return Array.from(e,e=>r[e]??[0,0,0])}function ui(e,t){let n=li(t),r=new Uint8ClampedArray(4*Math.floor(e.length/n.length));for(let t=0,i=0;t<r.length;t+=4){let a=0,o=0,s=0;for(let t of n){let n=e.charCodeAt(i++);a+=n*t[0],o+=n*t[1],s+=n*t[2]}let c=ei/Math.max(a,o,s,255);a=ri[Math.round(a*c)]??0,o=ri[Math.round(o*c)]??0,s=ri[Math.round(s*c)]??0;let l=ti*(1-Math.max(a,o,s)/255);r[t]=a+l,r[t+1]=o+l,r[t+2]=s+l,r[t+3]=255}return r}var di=[ti,ti,ti,255],C=class extends Error{},w=(e,t,n)=>Math.min(Math.max(e,t),n),T=e=>e.toLocaleString(`en-GB`),E=(e,t)=>`${T(e)} ${t}${e===1?``:`s`}`,fi=e=>`${(e/1e3).toFixed(2)} A`,D=e=>`“${e.length>40?`${e.slice(0,40)}…`:e}”`;function pi(e,{min:t,max:n,fractions:r}){let i=e.trim().replace(`−`,`-`),a=/^-?[1-9]\d{0,2}(,\d{3})+$/.test(i)?i.replaceAll(`,`,``):i.replace(`,`,`.`),o=/^-?(\d+\.?\d*|\.\d+)$/.test(a)?Number(a):NaN;if(o>=t&&o<=n&&(r||Number.isInteger(o)))return o;let s=r?`a number`:`a whole number`,c=i?`, not ${D(i)}`:``;throw new C(`Must be ${s} from ${T(t)} to ${T(n)}${c}.`)}function mi(e){if(!e.trim())throw new C(`A name cannot be empty.`);if(e.trim().length>100)throw new C(`A name can have 100 characters at most.`);return e.trim()}function O(e,t){let n=Object.entries({...e,...t});return Object.fromEntries(n.filter(([,e])=>e!==void 0))}function k(e,t){if(e===t)return!0;if(typeof e!=`object`||typeof t!=`object`||!e||!t)return!1;let n=Object.entries(e);return n.length===Object.keys(t).length&&n.every(([e,n])=>k(n,t[e]))}var hi=()=>Math.random().toString(36).slice(2,10);function gi(e,t,n){let r=(e[t]??[]).map(e=>e.id===n.id?n:e);return{...e,[t]:r.includes(n)?r:[...r,n]}}function _i(e,t,n){let r=(e[t]??[]).filter(e=>e.id!==n);return O(e,{[t]:r.length?r:void 0})}var ea=(e,t)=>t.some(t=>t.toLowerCase()===e.toLowerCase());function ta(e,t){let n=mi(e);if(ea(n,t))throw new C(`${D(n)} is taken. Choose another name.`);return n}function na(e,t){let n=e.replace(/ \d+$/,``).slice(0,95),r=e;for(let e=2;ea(r,t);e++)r=`${n} ${e}`;return r}var ra=/^(\p{Nd}{1,9})(?:\s*[-\u2010-\u2015\u2212]\s*(\p{Nd}{1,9}))?$/u,ia=/[\p{Cc}\ufeff]/gu,aa=1048576,oa=`Write like 1-30, 45, 90-61.`,A=e=>Math.min(e.first,e.last),j=e=>Math.max(e.first,e.last),sa=e=>j(e)-A(e)+1,ca=e=>e.first>e.last?-1:1,M=e=>e.reduce((e,t)=>e+sa(t),0),la=(e,t,n)=>e.strip===t&&A(e)<=n&&n<=j(e);function ua(e,t){let n=e.find(({id:e})=>e===t)??e.find(({name:e})=>e.toLowerCase()===t.toLowerCase());if(n)return n;let r=e.map(({id:e})=>e).join(`, `);throw new C(`There is no strip called ${D(t)}. There are: ${r}.`)}function da(e){let t=e.replace(/[^0-9]/gu,e=>{let t=e.codePointAt(0)??0,n=t;for(;/\p{Nd}/u.test(String.fromCodePoint(n-1));)n--;return String((t-n)%10)});return Number(t)}function fa(e){let t=[...e].sort((e,t)=>e.strip.localeCompare(t.strip)||A(e)-A(t));t.forEach((e,n)=>{let r=t[n-1];if(r&&la(r,e.strip,A(e)))throw new C(`Pixel ${A(e)} is in the segment twice.`)})}function pa(e,t,n){if(e.length>aa)throw new C(`This is longer than ${T(aa)} characters.`);let r=ua(n,t),i=e.split(/[,;\n]/).map(e=>e.replace(ia,` `).trim()).filter(Boolean).map(e=>{let t=e.lastIndexOf(`:`),[,i,a]=ra.exec(e.slice(t+1).trim())??[];if(!i||t===0)throw new C(`${D(e)} is not a pixel or a range. ${oa}`);t>0&&(r=ua(n,e.slice(0,t).trim()));let o={strip:r.id,first:da(i),last:da(a??i)};if(A(o)<1||j(o)>r.pixels){let t=`pixels 1 to ${T(r.pixels)}`;throw new C(`${D(e)} is off the strip: ${r.name} has ${t}.`)}return o});if(!i.length)throw new C(`A segment needs at least one pixel. ${oa}`);return fa(i),i}function ma(e,t){return e.map(({strip:n,first:r,last:i},a)=>{let o=n===(e[a-1]?.strip??t)?``:`${n}: `;return r===i?`${o}${r}`:`${o}${r}-${i}`}).join(`, `)}function ha(e,t,n){let r=0;return e.flatMap(e=>{let i=Math.max(t-r,0),a=Math.min(n-r,sa(e))-1;r+=sa(e);let o=t=>e.first+ca(e)*t;return i<=a?[{...e,first:o(i),last:o(a)}]:[]})}function ga(e,t){if(e.strip!==t.strip||j(t)<A(e)||A(t)>j(e))return[e];let n=[A(t),j(t)].map(t=>(t-e.first)*ca(e));return[...ha([e],0,Math.min(...n)),...ha([e],Math.max(...n)+1,1/0)]}function _a(e,t){let n=t.first-e.last,r=e=>sa(e)===1||ca(e)===n;return e.strip===t.strip&&Math.abs(n)===1&&r(e)&&r(t)}function eo(e,t){let n=[...e];for(let e of t){let t=n.reduce((e,t)=>e.flatMap(e=>ga(e,t)),[e]);for(let e of t){let t=n.at(-1);t&&_a(t,e)?n.splice(-1,1,{...t,last:e.last}):n.push(e)}}return n}var N=e=>`strip:${e}`,P=e=>`segment:${e}`;function to(e,t){let n=(e.normalize(`NFKD`).replace(/\p{M}/gu,``).toLowerCase().match(/[a-z0-9]+/g)??[`strip`]).join(`_`).slice(0,32),r=n;for(let e=2;t.includes(r);e++)r=`${n}_${e}`;return r}function no(e,t,n=1){let r=new Set(t.map(({name:e})=>e)),i=n;for(;r.has(`${e} ${i}`);)i++;return`${e} ${i}`}var F=e=>new Map([...e.strips.map(({id:e,name:t})=>[N(e),t]),...e.segments.map(({id:e,name:t})=>[P(e),t])]);function ro(e,t,n){return{...e,segments:e.segments.flatMap(e=>e.id===t?n(e):[e])}}function io(e,t,n){let r={id:t,name:no(`Segment`,e.segments),ranges:[n]};return{...e,segments:[...e.segments,r]}}var ao=(e,t,n)=>ro(e,t,e=>[O(e,n)]),oo=(e,t)=>ro(e,t,()=>[]),so=(e,t,n)=>ro(e,t,e=>[{...e,ranges:eo(e.ranges,[n])}]);function co(e,t,n,r,i){return ro(e,t,t=>{let a=t.ranges.map((a,o)=>{if(o!==n)return a;let[s,c]=[1,e.strips.find(e=>e.id===a.strip)?.pixels??1];for(let e of t.ranges.filter(e=>e!==a&&e.strip===a.strip))j(e)<A(a)?s=Math.max(s,j(e)+1):c=Math.min(c,A(e)-1);return{...a,[r]:w(i,s,c)}});return[{...t,ranges:a}]})}function*lo(e,t,n){let r=new Set(n.map(e=>e.name)),i=Array.from(e).slice(0,95).join(``).trimEnd();for(let e=t;;e++){let t=`${i}${/ [\d.]*\d$/.test(i)?`.`:` `}${e}`;r.has(t)||(yield t)}}function uo(e,t,n,r=!1){return ro(e,t,t=>{let i=[],a=lo(t.name,r?1:2,e.segments);return[0,...n].forEach((e,o)=>{let s=ha(t.ranges,e,n[o]??1/0),c=o||r?a.next().value:t.name,l=o?{id:hi(),name:c,stream:void 0}:{name:c};s.length&&i.push(O(t,{...l,ranges:s,matrix:void 0}))}),i})}var fo=(e,t)=>Array.from({length:t-1},(n,r)=>Math.ceil(M(e.ranges)*(r+1)/t));function po(e,t,n){let r=e.segments.find(e=>e.id===n)?.ranges??[];return ro(oo(e,n),t,e=>{let[t,n]=[eo(e.ranges,r),eo(r,e.ranges)];return[O(e,{ranges:n.length<t.length?n:t,matrix:void 0})]})}function mo(e,t,n){let r={strip:t,first:n+1,last:2**53-1};return e.segments.map(e=>({...e,ranges:e.ranges.flatMap(e=>ga(e,r))})).filter(({ranges:e})=>e.length)}function ho(e,t){let n=e.strips.map(e=>e.id===t.id?t:e);return n.includes(t)||n.push(t),{...e,strips:n,segments:mo(e,t.id,t.pixels)}}var go=class{constructor(e){this.present=e,this.past=[],this.future=[]}get canUndo(){return this.past.length>0}get canRedo(){return this.future.length>0}push(e,t){(t===void 0||t!==this.gesture)&&(this.past=[...this.past.slice(-199),this.present]),[this.present,this.future,this.gesture]=[e,[],t]}undo(){this.travel(this.past,this.future)}redo(){this.travel(this.future,this.past)}map(e){this.past=this.past.map(e),this.future=this.future.map(e),this.present=e(this.present),this.gesture=void 0}travel(e,t){let n=e.pop();n!==void 0&&(t.push(this.present),[this.present,this.gesture]=[n,void 0])}},_o=e=>Array.isArray(e)&&e.every(e=>`id`in Object(e));function es(e,t,n){let r=Object.keys({...n,...t}).map(r=>{let[i,a,o]=[e[r],t[r],n[r]];if(k(i,a))return[r,o];let[s,c,l]=[i??[],a??[],o??[]];if(!_o(s)||!_o(c)||!_o(l))return[r,a];let u=ts(s,c,l);return[r,u.length||a?u:void 0]});return Object.fromEntries(r.filter(([,e])=>e!==void 0))}function ts(e,t,n){let r=e=>e.map(({id:e})=>e),i=(e,t)=>r(e).filter(e=>t.some(t=>t.id===e)),a=!k(i(e,t),i(t,e));return[...new Set(r(a?[...t,...n]:[...n,...t]))].flatMap(r=>{let[i,a,o]=[e,t,n].map(e=>e.find(e=>e.id===r));return k(i,a)?o??[]:a&&o?es(i??{},a,o):a??[]})}var ns=(e,t,n)=>es({...e},{...t},{...n}),rs=class{constructor(e){this.saved=e,this.base=e,this.history=new go({layout:e.layout,areas:{}})}get draft(){return this.history.present}get dirty(){let{layout:e,areas:t}=this.draft;return Object.entries(t).some(([e,t])=>t!==this.savedArea(e))||!k(e,this.base.layout)}get stale(){return this.base.revision!==this.saved.revision}areaOf(e){let t=this.draft.areas[e];return t===void 0?this.savedArea(e):t}edit(e,t){let n={...this.draft,...e};k(n,this.draft)||this.history.push(n,t)}receive(e){let t=this.dirty;this.saved=e,this.stale?t||(this.base=e,this.history=new go({layout:e.layout,areas:{}})):this.base=e}confirm(e,t){let n=Object.fromEntries(Object.keys(e.areas).map(e=>[e,this.savedArea(e)]));this.history.map(r=>r===e?{layout:t.layout,areas:{}}:{...r,areas:{...n,...r.areas}}),this.saved=this.base=t}combine(){let e=e=>ns(this.base.layout,e,this.saved.layout);this.history.map(t=>({...t,layout:e(t.layout)})),this.base=this.saved}discard(){this.stale&&this.combine(),this.edit({layout:this.saved.layout,areas:{}})}savedArea(e){return this.saved.lights[e]?.area_id??null}},is=50,as=3e3,os=4,ss=100,cs=class{constructor(e){this.request=e,this.frames=[],this.fps=1,this.clips=0}runsOut(e){let{clips:t,frames:n}=this;return!t||t<os&&n.length>1&&n.length-e<n.length/t/2}add({fps:e,count:t,frames:n}){let r=Uint8Array.from(atob(n),e=>e.charCodeAt(0)),i=r.length/t;for(let e=0;e<r.length;e+=i)this.frames.push(r.subarray(e,e+i));[this.fps,this.failure]=[e,void 0],this.clips++}choosePoster(){let e=this.frames.map(e=>({frame:e,sum:e.reduce((e,t)=>e+t,0)}));return e.sort((e,t)=>t.sum-e.sum)[Math.floor(e.length/4)]?.frame}},ls=class{constructor(e,t=()=>!matchMedia(`(prefers-reduced-motion: reduce)`).matches){this.fetch=e,this.mayMove=t,this.films=new Map,this.seats=new Map,this.fetching=!1,this.running=!1,this.tickedMs=0}show(e){return this.seats.set(e,{at:0}),this.running||this.next(),()=>this.seats.delete(e)}next(){this.running=this.seats.size>0,this.running&&setTimeout(()=>this.tick(),is)}tick(){this.next();let e=performance.now(),t=Math.min(e-this.tickedMs,200)/1e3;if(this.tickedMs=e,document.hidden)return;let n=this.mayMove();for(let[e,r]of this.seats)this.play(e,r,n?t:void 0);this.load()}play(e,t,n){t.request!==e.request&&([t.request,t.wanted]=[e.request,this.filmOf(e.request)]);let{wanted:r}=t;if(r?.frames.length)t.playing=r;else if(r?.failure){t.drawn=void 0,e.fail(r.failure.why);return}let i=t.playing;if(!i)return;t.at=(t.at+(n??0)*i.fps)%i.frames.length;let a=n===void 0?i.poster??=i.choosePoster():i.frames[Math.floor(t.at)];a&&a!==t.drawn&&e.draw(t.drawn=a)}filmOf(e){let t=JSON.stringify(e),n=this.films.get(t)??new cs(e);this.films.delete(t),this.films.set(t,n);let[r=``]=this.films.keys();return this.films.size>ss&&this.films.delete(r),n}async load(){if(this.fetching||document.hidden)return;let[e]=[...this.seats.values()].flatMap(({wanted:e,at:t})=>e?.runsOut(t)&&(e.failure?.retryMs??0)<=performance.now()?[e]:[]).sort((e,t)=>e.frames.length-t.frames.length);if(e){this.fetching=!0;try{e.add(await this.fetch(e.request,e.frames.length/e.fps))}catch(t){e.failure={why:S(t),retryMs:performance.now()+as}}this.fetching=!1,this.load()}}};function us(e){let t,n=!1,r=async()=>{n=!0;try{for(;t;){let[n]=t;t=void 0,await e(n)}}finally{n=!1}};return e=>{t=[e],n||r()}}var ds=[0,70,130],fs=[255,150,0],ps=1e4,ms=[`chip`,`pixels`,`output`,`order`,`timing`,`clock_hz`,`invert`];function hs({span:e,edge:t},n){if(e)return{...e,first:e.last};let r=t&&n?.ranges[t.index];return r&&{strip:r.strip,first:r[t.end],last:r[t.end]}}function gs(e,t,n,r){if(!e.shown)return{marks:[]};let{span:i,adding:a}=e,o=[...(i&&i.first!==i.last&&!a?[]:t?.ranges??[]).slice(0,ps),...i?[i]:[]],s=hs(e,t),c=o.map(({strip:e,first:t,last:n})=>({strip:e,first:t,last:n,color:ds}));s&&c.push({...s,color:fs});let l=n.strips.find(({id:e})=>e===c.at(-1)?.strip),u=r.strips.find(({id:e})=>e===l?.id);return l&&ms.some(e=>!k(l[e],u?.[e]))?{strip:l,marks:c.filter(e=>e.strip===l.id)}:{marks:c.filter(e=>r.strips.some(({id:t})=>t===e.strip))}}var _s=class{constructor(){this.listeners=new Set}listen(e){return this.listeners.add(e),()=>this.listeners.delete(e)}next(){return new Promise(e=>{let t=this.listen(()=>{t(),e()})})}emit(){for(let e of this.listeners)e()}},ec=`+probe`,tc=300,nc=5e3,rc=class{constructor(e,t,n){this.api=e,this.choices=t,this.changed=new _s,this.statusChanged=new _s,this.framed=new _s,this.projector=new ls((e,t)=>this.api.clip(e,t)),this.selection={},this.alsoTried=[],this.folded=new Map,this.pictures=new Map,this.problem=null,this.saving=!1,this.renamed=[],this.pointed={marks:[]},this.watched=!1,this.callLight=us(async([e,t])=>{let[n=``,r=``]=e.split(`.`);this.select({light:this.selection.light});try{await this.api.hass.callService(n,r,t)}catch(e){this.tell(S(e),!0)}}),this.sendPointing=us(async e=>{try{await this.api.point(e)}catch(t){e.marks.length&&this.tell(`The strip cannot be lit. ${S(t)}`,!0)}}),this.editor=new rs(n)}get layout(){return this.editor.draft.layout}get segment(){return this.layout.segments.find(({id:e})=>P(e)===this.selection.light)}orderOf(e){return e.order??this.choices.chips[e.chip]?.order??`RGB`}voltsOf(e){return e.volts??this.choices.chips[e.chip]?.volts??5}effectNamed(e){return this.choices.effects.find(t=>t.name===e)}stateOf(e,t){let n=this.editor.saved.lights[e];return this.api.hass.states[(t?n?.controls[t]:n?.entity_id)??``]}triedWith(e){return[...new Set([e,...this.alsoTried])].filter(e=>this.stateOf(e))}entitiesWith(e,t){return this.triedWith(e).flatMap(e=>this.stateOf(e,t)?.entity_id??[])}setHass(e){let t=this.api.hass;this.api.hass=e;let n=n=>n&&e.states[n]!==t.states[n];(Object.values(this.editor.saved.lights).some(e=>e&&(n(e.entity_id)||Object.values(e.controls).some(n)))||this.layout.supplies?.some(e=>n(e.switch))||e.areas!==t.areas)&&this.changed.emit()}setWatched(e){this.watched=e,this.checked=void 0,this.update()}update(e){e?.();let{light:t}=this.selection;t&&!F(this.layout).has(t)&&(this.selection={}),this.point(),this.checkSoon(),this.changed.emit()}select(e){this.update(()=>this.selection=e)}open(e){this.update(()=>this.opened=e)}edit(e,t){this.update(()=>this.editor.edit({layout:e},t))}showTest(e){this.test=e,this.point()}tell(e,t=!1,n=nc){let r={text:e,error:t};this.update(()=>this.note=r),t||setTimeout(()=>{this.note===r&&this.update(()=>this.note=void 0)},n)}async ask(e){let t=await new Promise(t=>{this.update(()=>this.question={...e,answer:t})});return this.update(()=>this.question=void 0),t}showFrames(e){let t=this.editor.saved.layout.strips.map(e=>[e.id,e]),{strip:n}=this.pointed;this.pictures=new Map;for(let[r,i]of n?[...t,[ec,n]]:t){let t=e[r],n={...this.choices.strip_defaults,...i,order:this.orderOf(i)};t&&this.pictures.set(i.id,ui(atob(t),n))}this.framed.emit()}point(){let{selection:e,segment:t,layout:n,editor:r}=this,i=this.watched?this.test??gs(e,t,n,r.saved.layout):{marks:[]};k(i,this.pointed)||(this.pointed=i,this.sendPointing(i))}checkSoon(){let{layout:e}=this;if(e===this.checked)return;this.checked=e,clearTimeout(this.checkTimer);let t=async()=>{let t=await this.api.check(e).catch(()=>null);e===this.layout&&this.update(()=>this.problem=t)};this.editor.dirty?this.checkTimer=window.setTimeout(()=>void t(),tc):this.problem=null}};function ic(e){let t=new URLSearchParams(location.search),n=e.layout.strips.find(({id:e})=>e===t.get(`assistant`)),r=n?N(n.id):t.get(`light`);r&&(history.replaceState(history.state,``,location.pathname),e.select({light:r}),n&&e.open({kind:`strip`,item:n,section:`assistant`}))}var ac=`Your changes to the LED strips are not saved. They are kept until you close or reload this tab. Leave anyway?`;function oc(e){let t=t=>{let n=t.composedPath().find(e=>e instanceof HTMLAnchorElement);!n?.href||n.download||n.target||t.ctrlKey||t.metaKey||n.pathname!==location.pathname&&e()&&!confirm(ac)&&(t.preventDefault(),t.stopPropagation())};return window.addEventListener(`click`,t,!0),()=>window.removeEventListener(`click`,t,!0)}var sc=1e3;function cc(e,t){let{connection:n}=e.hass,r,i,a=0,o=async()=>{let n=++a;try{let i=await e.choices();if(n!==a)return;t.opened(i);let o=await e.subscribe(e=>t.heard(e));n===a?r=o:await o()}catch(e){if(n!==a)return;let r=Object(e).code===`unknown_command`;t.lost(r?`Home Assistant is starting.`:S(e)),i=window.setTimeout(s,sc)}},s=()=>{clearTimeout(i),r||o()},c=()=>{a++,r=void 0,t.lost(`Home Assistant cannot be reached.`)};return n.addEventListener(`ready`,s),n.addEventListener(`disconnected`,c),s(),()=>{a++,clearTimeout(i),n.removeEventListener(`ready`,s),n.removeEventListener(`disconnected`,c),r?.().catch(()=>void 0)}}var lc=3;async function uc(e,t,n){for(let r=1;;r++)try{return await e.api.save(t,n)}catch(t){let n=mr(t)?`The layout was changed elsewhere.`:S(t);if(hr(t)&&r<lc){await e.statusChanged.next();continue}let i=hr(t)||r>1?`The connection dropped, so this may or may not be saved. Your edits are kept.`:`Not saved, and your edits are kept.`;e.tell(`${i} ${n}`,!0);return}}async function dc(e){let{editor:t}=e;if(e.saving||!t.dirty)return;let{draft:n,base:r}=t,i=F(n.layout),a=Object.fromEntries(Object.entries(n.areas).filter(([e])=>i.has(e)));e.update(()=>{e.saving=!0,e.note=void 0});let o=await uc(e,{...n,areas:a},r.revision);o&&(t.confirm(n,o),e.selection={light:e.selection.light},e.renamed=[...new Set([...e.renamed,...function(e,t){let n=F(e);return[...F(t)].flatMap(([e,t])=>(n.get(e)??t)===t?[]:e)}(r.layout,o.layout)])],e.tell(`Saved and applied.`)),e.update(()=>e.saving=!1)}var fc=e=>g`<svg class="icon" viewBox="0 0 24 24" aria-hidden="true"><path d=${e}></path></svg>`,I=(e,t,n={})=>g`<button
    type="button"
    class=${n.kind??``}
    aria-label=${n.label??v}
    title=${n.label??v}
    aria-disabled=${n.disabled?`true`:v}
    aria-pressed=${n.pressed??v}
    @click=${()=>n.disabled?void 0:t()}
  >
    ${n.icon?fc(n.icon):v}${e}
  </button>`,L=(e,t,n,r=!1)=>I(v,n,{label:e,icon:t,kind:`round`,disabled:r});function pc(e,t){let n=e=>I(`${e<0?`−`:`+`}${Math.abs(e)}`,()=>t(e),{kind:`large`});return g`<div class="stepper" role="group" aria-label="Move by pixels">
    ${n(-10)}${n(-1)}<output>${e}</output>${n(1)}${n(10)}
  </div>`}
/**
* @license
* Copyright 2017 Google LLC
* SPDX-License-Identifier: BSD-3-Clause
*/
var R={ATTRIBUTE:1,CHILD:2,PROPERTY:3,BOOLEAN_ATTRIBUTE:4,EVENT:5,ELEMENT:6},mc=e=>(...t)=>({_$litDirective$:e,values:t}),hc=class{constructor(e){}get _$AU(){return this._$AM._$AU}_$AT(e,t,n){this._$Ct=e,this._$AM=t,this._$Ci=n}_$AS(e,t){return this.update(e,t)}update(e,t){return this.render(...t)}},{I:gc}=_n,_c=e=>e,el=e=>e.strings===void 0,tl=()=>document.createComment(``),nl=(e,t,n)=>{
/**
* @license
* Copyright 2020 Google LLC
* SPDX-License-Identifier: BSD-3-Clause
*/
let r=e._$AA.parentNode,i=t===void 0?e._$AB:t._$AA;if(n===void 0)n=new gc(r.insertBefore(tl(),i),r.insertBefore(tl(),i),e,e.options);else{let t=n._$AB.nextSibling,a=n._$AM,o=a!==e;if(o){let t;n._$AQ?.(e),n._$AM=e,n._$AP!==void 0&&(t=e._$AU)!==a._$AU&&n._$AP(t)}if(t!==i||o){let e=n._$AA;for(;e!==t;){let t=_c(e).nextSibling;_c(r).insertBefore(e,i),e=t}}}return n},rl=(e,t,n=e)=>(e._$AI(t,n),e),il={},al=(e,t=il)=>e._$AH=t,ol=e=>e._$AH,sl=e=>{e._$AR(),e._$AA.remove()},cl=mc(class extends hc{constructor(e){
/**
* @license
* Copyright 2020 Google LLC
* SPDX-License-Identifier: BSD-3-Clause
*/
if(super(e),e.type!==R.PROPERTY&&e.type!==R.ATTRIBUTE&&e.type!==R.BOOLEAN_ATTRIBUTE)throw Error("The `live` directive is not allowed on child or event bindings");if(!el(e))throw Error("`live` bindings can only contain a single expression")}render(e){return e}update(e,[t]){if(t===_||t===v)return t;let n=e.element,r=e.name;if(e.type===R.PROPERTY){if(t===n[r])return _}else if(e.type===R.BOOLEAN_ATTRIBUTE){if(!!t===n.hasAttribute(r))return _}else if(e.type===R.ATTRIBUTE&&n.getAttribute(r)===t+``)return _;return al(e),t}});function z(e,t,n,r){var i=arguments.length,a=i<3?t:r===null?r=Object.getOwnPropertyDescriptor(t,n):r,o;if(typeof Reflect==`object`&&typeof Reflect.decorate==`function`)a=Reflect.decorate(e,t,n,r);else for(var s=e.length-1;s>=0;s--)(o=e[s])&&(a=(i<3?o(a):i>3?o(t,n,a):o(t,n))||a);return i>3&&a&&Object.defineProperty(t,n,a),a}var ll=class extends nr{createRenderRoot(){return this}},B=class extends ll{constructor(...e){super(...e),this.endings=[]}follow(){return[this.app.changed.listen(()=>this.requestUpdate())]}connectedCallback(){super.connectedCallback(),this.endings=this.follow(),this.requestUpdate()}disconnectedCallback(){super.disconnectedCallback();for(let e of this.endings)e()}};z([b({attribute:!1})],B.prototype,`app`,void 0);var ul=class extends B{follow(){return[...super.follow(),this.app.statusChanged.listen(()=>this.requestUpdate())]}};function dl(e,t){let n=new ResizeObserver(()=>{requestAnimationFrame(()=>t(e.clientWidth))});return n.observe(e),()=>n.disconnect()}var fl=0,V=class extends ll{constructor(...e){super(...e),this.label=``,this.value=``,this.options={},this.error=``,this.name=`field-${++fl}`}willUpdate(e){e.has(`value`)&&this.reset()}reset(){[this.typed,this.error]=[void 0,``]}submit(){if(this.typed!==void 0)try{this.commit?.(this.typed),this.reset()}catch(e){if(!(e instanceof C))throw e;this.error=e.message}}render(){let{hint:e,placeholder:t,inputmode:n}=this.options;return g`<label for=${this.name}>${this.label}</label>
      <input
        id=${this.name}
        type="text"
        autocomplete="off"
        spellcheck="false"
        inputmode=${n??v}
        placeholder=${t??v}
        aria-invalid=${this.error?`true`:v}
        aria-describedby="${this.name}-note"
        .value=${cl(this.typed??this.value)}
        @input=${e=>this.typed=e.target.value}
        @change=${this.submit}
      />
      <small id="${this.name}-note" class=${this.error?`error`:``} aria-live="polite"
        >${this.error||e}</small
      >`}};z([b()],V.prototype,`label`,void 0),z([b()],V.prototype,`value`,void 0),z([b({attribute:!1})],V.prototype,`options`,void 0),z([b({attribute:!1})],V.prototype,`commit`,void 0),z([x()],V.prototype,`typed`,void 0),z([x()],V.prototype,`error`,void 0),V=z([y(`ws28xx-field`)],V);var H=(e,t,n,r={})=>g`<ws28xx-field
    class="field"
    .label=${e}
    .value=${t}
    .commit=${n}
    .options=${r}
  ></ws28xx-field>`,pl=({min:e,fractions:t})=>e<0?`text`:t?`decimal`:`numeric`,U=(e,t,n,r)=>H(e,String(t),e=>n(pi(e,r)),{inputmode:pl(r),...r}),ml=(e,t,n,r)=>H(e,String(t??``),e=>n(e.trim()?pi(e,r):void 0),{inputmode:pl(r),...r}),hl=(e,t,n)=>(r,i,a)=>{let o=t[i];return ml(r,e[i],e=>n({[i]:e}),{placeholder:typeof o==`number`?String(o):`None`,...a})},gl=(e,t)=>g`<label class="search">
    ${fc(`M9.5,3A6.5,6.5 0 0,1 16,9.5C16,11.11 15.41,12.59 14.44,13.73L14.71,14H15.5L20.5,19L19,20.5L14,15.5V14.71L13.73,14.44C12.59,15.41 11.11,16 9.5,16A6.5,6.5 0 0,1 3,9.5A6.5,6.5 0 0,1 9.5,3M9.5,5C7,5 5,7 5,9.5C5,12 7,14 9.5,14C12,14 14,12 14,9.5C14,7 12,5 9.5,5Z`)}
    <input
      type="text"
      role="searchbox"
      aria-label=${e}
      placeholder=${e}
      autocomplete="off"
      @input=${e=>t(e.target.value)}
    />
  </label>`,W=(e,t,n,r)=>g`<label class="field"
    ><span>${e}</span>
    <select
      aria-label=${e}
      @change=${e=>r(e.target.value)}
    >
      ${n.map(([e,n])=>g`<option value=${e} .selected=${cl(e===t)}>${n}</option>`)}
    </select></label
  >`,_l=(e,t,n)=>g`<input
    type="checkbox"
    role="switch"
    aria-label=${e}
    .checked=${cl(t)}
    @change=${e=>n(e.target.checked)}
  />`,G=(e,t,n)=>g`<label class="switch">${_l(e,t,n)}<span>${e}</span></label>`,eu=(e,t,n)=>g`<input
    type="color"
    aria-label=${e}
    .value=${cl(t.toLowerCase())}
    @input=${e=>n(e.target.value)}
  />`;function tu(e){let t=e.querySelector(`[aria-invalid]`);return t?.closest(`details`)?.setAttribute(`open`,``),t?.focus(),!!t}
/**
* @license
* Copyright 2017 Google LLC
* SPDX-License-Identifier: BSD-3-Clause
*/var nu=(e,t)=>{let n=e._$AN;if(n===void 0)return!1;for(let e of n)e._$AO?.(t,!1),nu(e,t);return!0},ru=e=>{let t,n;do{if((t=e._$AM)===void 0)break;(n=t._$AN).delete(e),e=t}while(n?.size===0)},iu=e=>{for(let t;t=e._$AM;e=t){let n=t._$AN;if(n===void 0)t._$AN=n=new Set;else if(n.has(e))break;n.add(e),su(t)}};function au(e){this._$AN===void 0?this._$AM=e:(ru(this),this._$AM=e,iu(this))}function ou(e,t=!1,n=0){let r=this._$AH,i=this._$AN;if(i!==void 0&&i.size!==0){if(t){if(Array.isArray(r))for(let e=n;e<r.length;e++)nu(r[e],!1),ru(r[e]);else r!=null&&(nu(r,!1),ru(r))}else nu(this,e)}}var su=e=>{e.type==R.CHILD&&(e._$AP??=ou,e._$AQ??=au)},cu=class extends hc{constructor(){super(...arguments),this._$AN=void 0}_$AT(e,t,n){super._$AT(e,t,n),iu(this),this.isConnected=e._$AU}_$AO(e,t=!0){e!==this.isConnected&&(this.isConnected=e,e?this.reconnected?.():this.disconnected?.()),t&&(nu(this,e),ru(this))}setValue(e){if(el(this._$Ct))this._$Ct._$AI(e,this);else{let t=[...this._$Ct._$AH];t[this._$Ci]=e,this._$Ct._$AI(t,this,0)}}disconnected(){}reconnected(){}},lu=()=>new uu,uu=class{},du=new WeakMap,fu=mc(class extends cu{render(e){
/**
* @license
* Copyright 2020 Google LLC
* SPDX-License-Identifier: BSD-3-Clause
*/
return v}update(e,[t]){let n=t!==this.G;return n&&this.rt(void 0),(n||this.lt!==this.ct)&&(this.G=t,this.ht=e.options?.host,this.rt(this.ct=e.element)),v}rt(e){if(this.G!==void 0){if(this.isConnected||(e=void 0),typeof this.G==`function`){let t=this.ht??globalThis,n=du.get(t);n===void 0&&(n=new WeakMap,du.set(t,n)),n.get(this.G)!==void 0&&this.G.call(this.ht,void 0),n.set(this.G,e),e!==void 0&&this.G.call(this.ht,e)}else this.G.value=e}}get lt(){return typeof this.G==`function`?du.get(this.ht??globalThis)?.get(this.G):this.G?.value}disconnected(){this.lt===this.ct&&this.rt(void 0)}reconnected(){this.rt(this.ct)}});function pu(e){queueMicrotask(()=>{e instanceof HTMLDialogElement&&e.isConnected&&e.showModal()})}var K=(e,t,r,i=``)=>g`<dialog ${fu(pu)} class=${i} aria-label=${e} @close=${t}>
    <div class="heading">
      <h2>${e}</h2>
      ${L(`Close`,n,t)}
    </div>
    ${r}
  </dialog>`,mu=class extends B{constructor(...e){super(...e),this.reading=``,this.error=``}firstUpdated(){this.app.api.knownWleds().then(e=>this.known=e,()=>this.known=[])}async read(e){if(!this.reading){[this.reading,this.error]=[e||` `,``],this.found();try{this.found(await this.app.api.readWled(e))}catch(e){this.error=S(e)}this.reading=``}}device({address:e,name:t}){let n=this.app.layout.strips.some(({output:t})=>t.host===e);return I(g`${t} <span class="muted">${n?`added already`:e}</span>`,()=>this.read(e),{icon:u,disabled:n||!!this.reading})}render(){let{known:e,reading:t,error:n}=this,r=()=>this.read(this.querySelector(`input`)?.value??``);return g`<p class="muted">
        The WLED keeps its LEDs, and we send it pixels over DDP. Nothing is changed on it.
      </p>
      ${e?.length?g`<div class="row">${e.map(e=>this.device(e))}</div>`:v}
      <div class="address">
        <label class="field">
          <span>${e?.length?`Or an address`:`Its address`}</span>
          <input
            type="text"
            inputmode="url"
            autocomplete="off"
            spellcheck="false"
            placeholder="192.168.1.40 or wled.local"
            @keydown=${e=>{e.key===`Enter`&&r()}}
          />
        </label>
        ${I(t?`Reading…`:`Read`,r,{kind:`accent`,disabled:!!t})}
      </div>
      ${n?g`<p class="error" role="alert">${n}</p>`:v}`}};z([b({attribute:!1})],mu.prototype,`found`,void 0),z([x()],mu.prototype,`known`,void 0),z([x()],mu.prototype,`reading`,void 0),z([x()],mu.prototype,`error`,void 0),mu=z([y(`ws28xx-wled-devices`)],mu);var hu=3,gu=e=>e.presets[0][0];function _u({effect:e,presets:t}){let n=t.slice(1).map(([,e])=>e);if(!n.length)return e;let r=n.length>hu?` and ${n.length-hu} more`:``;return`${e} · also for ${n.slice(0,hu).join(`, `)}${r}`}function ed(e,t,n,r){if(!e.length)return v;let i=e=>!t.includes(gu(e));return g`<div class="field">
    <div class="row tally">
      <span>Looks: ${e.filter(i).length} of ${e.length} chosen</span>
      ${I(`All`,()=>r([]),{kind:`quiet`,label:`All looks`})}
      ${I(`None`,()=>r(e.map(gu)),{kind:`quiet`,label:`None of the looks`})}
    </div>
    <ul class="ticks" aria-label="Looks">
      ${e.map(e=>{let a=gu(e);return g`<li>
      <label>
        <input type="checkbox" .checked=${cl(i(e))} @change=${()=>r(i(e)?[...t,a]:t.filter(e=>e!==a))} />
        <span><b>${e.name}</b> <span class="muted">${_u(e)}</span></span>
        ${i(e)&&!e.taken&&!n?g`<span class="error">No room</span>`:v}
      </label>
    </li>`})}
    </ul>
  </div>`}var td=4,nd=`On the device: `;function rd(e,t,n){return n.length?g`<div class="inset stack">
    <b>${e}</b>
    <ul class="notes" aria-label=${t}>
      ${n.map(e=>g`<li>${e.replace(nd,``)}</li>`)}
    </ul>
  </div>`:v}function id({ranges:e,matrix:t}){if(t)return`${t.width} by ${t.height} matrix`;let n=ma(e.slice(0,td),e[0]?.strip??``);return e.length>td?`${n}, …`:n}function ad(e,t,{layout:n,notes:r},i){let a=(e,r,i)=>{let a=new Set(r(t)?.map(({id:e})=>e)),o=r(n)?.filter(({id:e})=>!a.has(e))??[];return o.length?g`<div class="field">
      <span>${e}</span>
      <ul class="chips" aria-label=${e}>
        ${o.map(e=>g`<li><b>${e.name}</b> <span class="muted">${i(e)}</span></li>`)}
      </ul>
    </div>`:v},o=r.filter(e=>e.startsWith(nd));return g`${a(`Strips`,e=>e.strips,t=>[t.output.host?`DDP`:e.choices.chips[t.chip]?.name,e.orderOf(t),E(t.pixels,`pixel`)].join(` · `))}
  ${a(`Segments`,e=>e.segments,id)}
  ${a(`Supplies`,e=>e.supplies,({max_milliamps:e})=>e?fi(e):``)}
  ${rd(`Settings on the device that change what it shows`,`On the device`,o)} ${i}
  ${rd(`Assumed or left behind`,`Notes`,r.filter(e=>!o.includes(e)))}
  ${a(`Playlists`,e=>e.playlists,({entries:e})=>E(e.length,`look`))}
  ${a(`Palettes`,e=>e.palettes,({stops:e})=>E(e.length,`stop`))}`}var q=class extends B{constructor(...e){super(...e),this.adopt=!1,this.files=[],this.looks=!0,this.without=[],this.error=``,this.busy=!1,this.presets=[],this.reads=0,this.close=()=>this.app.open()}async read(){let{app:e,files:t,looks:n,without:r,preset:i,host:a}=this,[o,s]=[++this.reads,e.layout];this.busy=!0;let c=t.length?await e.api.importWled(t,s,{looks:n,without:r,preset:i,host:a}).catch(S):``;o===this.reads&&(this.busy=!1,typeof c==`string`?[this.preview,this.error]=[void 0,c]:[this.preview,this.error,this.presets]=[{before:s,found:c},``,c.presets])}setFiles(e){this.files.every(t=>e.includes(t))||(this.without=[]),[this.files,this.preset,this.presets]=[e,void 0,[]],this.read()}addFiles(e){let t=[...e??[]],n=this.files.filter(e=>!t.some(({name:t})=>t===e.name));t.length&&this.setFiles([...n,...t])}accept(){let{app:e,preview:t}=this;if(!t)return;e.edit(ns(t.before,t.found.layout,e.layout));let n=this.adopt?`Save to start sending`:`Choose an output for each new strip, then save`;e.tell(`Added to the draft. ${n}.`),this.close()}devices(){return g`<ws28xx-wled-devices
      class="stack"
      .app=${this.app}
      .found=${e=>{this.host=e?.host,this.setFiles(e?.files??[])}}
    ></ws28xx-wled-devices>`}chooser(){return g`<div class="drop stack">
      ${this.files.length?g`<ul class="chips" aria-label="Files">
              ${this.files.map(e=>g`<li>
        ${e.name}
        ${L(`Remove ${e.name}`,n,()=>this.setFiles(this.files.filter(t=>t!==e)))}
      </li>`)}
            </ul>`:g`<p>
                In WLED, open Config, then Security &amp; Updates, and back up the
                <b>configuration</b> and the <b>presets</b>. Drop those files here, with any ledmaps
                and palettes.
              </p>
              <small>Network settings and passwords are not imported.</small>`}
      ${I(this.files.length?`Add files`:`Choose files`,()=>this.querySelector(`[type=file]`)?.click(),{icon:l,kind:`accent`})}
      <input hidden multiple type="file" @change=${({target:e})=>{let t=e;this.addFiles(t.files),t.value=``}} />
    </div>`}options(){let e=this.presets.map(([e,t])=>[String(e),e?`${e}: ${t}`:t]);return[e.length?W(`Take the segments from preset`,this.preset??String(this.preview?.found.preset),e,e=>{this.preset=e,this.read()}):v,G(`Bring presets and palettes along as looks`,this.looks,e=>{this.looks=e,this.read()})]}render(){let{app:e,preview:t,error:n,busy:r}=this,i=ed(t?.found.looks??[],this.without,r,e=>{this.without=e,this.read()});return K(this.adopt?`Adopt a WLED`:`Import from WLED`,this.close,g`<div
          class="stack body"
          aria-busy=${r}
          @dragover=${e=>e.preventDefault()}
          @drop=${e=>{e.preventDefault(),this.adopt||this.addFiles(e.dataTransfer?.files)}}
        >
          ${this.adopt?this.devices():this.chooser()}
          ${this.files.length?this.options():v}
          ${t?ad(e,t.before,t.found,i):v}
        </div>
        <div class="row end">
          ${n?g`<p class="error" role="alert">${n}</p>`:v}
          ${I(`Cancel`,this.close,{kind:`quiet`})}
          ${I(r?`Reading…`:`Add to the draft`,()=>this.accept(),{kind:`primary`,disabled:r||!t})}
        </div>`,`roomy`)}};z([b({attribute:!1})],q.prototype,`adopt`,void 0),z([x()],q.prototype,`files`,void 0),z([x()],q.prototype,`looks`,void 0),z([x()],q.prototype,`without`,void 0),z([x()],q.prototype,`preview`,void 0),z([x()],q.prototype,`error`,void 0),z([x()],q.prototype,`busy`,void 0),q=z([y(`ws28xx-wled-dialog`)],q);var od=`Default`,sd=`Own colors`,cd=`Now playing`,ld={Text:`text`,Image:`image`},ud=3e3,dd=[`off`,`Pixels`,`Live`],fd=[0,0,0],pd=e=>!!(e.palette??e.tint),md=(e,t)=>e.palette&&t===`Own colors`?[`First colour`,`Second colour`,`Third colour`]:e.colors,hd=(e,t=[],n)=>md(e,n).map((e,n)=>t[n]??(n?fd:3e3));function gd(e,t){let n=(e,t,n)=>e&&t!==n?t:void 0,r=e.colors?.length?hd(t,e.colors,e.palette):[];return O(e,{colors:r.length?r:void 0,speed:n(t.has_speed,e.speed,50),intensity:n(t.intensity,e.intensity,50),palette:n(pd(t),e.palette,od),text:n(ld[t.name]===`text`,e.text,``),image:n(ld[t.name]===`image`,e.image,``)})}var _d=(e,t)=>e.looks?.find(e=>e.name.toLowerCase()===t.toLowerCase())??{id:``,name:t,effect:t},ef=(e,t)=>e.palettes?.find(e=>e.name===t);function tf(e,t,n){let r=ef(t,e);if(!r)return e;let i=n.palettes?.find(({id:e})=>e===r.id);if(i&&k(i.stops,r.stops))return i.name;throw new C(`Save first: the lights do not have the palette ${D(e)} as it is now.`)}function nf(e,t,n){let r=tf(e.palette??`Default`,t,n);if(n.looks?.some(t=>k(t,e)))return{effect:e.name};let{effect:i,speed:a=50,intensity:o=50}=e,[s,c=fd,l=fd]=e.colors??[];return{effect:i,speed:a,intensity:o,palette:r,color_2:c,color_3:l,...s?{color:s}:{}}}function rf(e,t=50){let n=Math.round((e?.runs_s??0)/10**(t/50-1));if(!e||n<=10)return;let r=n<120?E(n,`second`):E(Math.round(n/60),`minute`);return`${e.name} takes ${r} at this speed. Tried here, it plays in 10 seconds.`}function af(e,...t){let n=e=>e.normalize(`NFKD`).replace(/\p{M}/gu,``).toLowerCase().replaceAll(`colour`,`color`),r=n(t.join(` `));return n(e).split(/\s+/).every(e=>r.includes(e))}var of=(e,t)=>e.toLowerCase()===t.toLowerCase(),sf=e=>e?.length?e:void 0,cf=(e,t,n)=>e[t]?.some(e=>of(e,n))??!1,lf=(e,t)=>e.playlists?.filter(({entries:e})=>e.some(({effect:e})=>of(e,t)))??[];function uf(e,t,n,r){let i=e[t]?.find(e=>e.id===n)?.name;if(i===void 0||i===r)return e;let a=e=>of(e,i)?r===void 0?[]:[r]:[e],o=O(e,{favorites:sf(e.favorites?.flatMap(a)),hidden:sf(e.hidden?.flatMap(a))});return(t===`looks`?lf(e,i):[]).reduce((e,t)=>{let n=t.entries.flatMap(e=>a(e.effect).map(t=>({...e,effect:t})));return n.length?gi(e,`playlists`,{...t,entries:n}):ff(e,`playlists`,t.id)},o)}var df=(e,t,n)=>gi(uf(e,t,n.id,n.name),t,n),ff=(e,t,n)=>_i(uf(e,t,n),t,n),pf=class extends B{constructor(...e){super(...e),this.error=``,this.checking=!1,this.close=()=>this.app.open()}change(e){this.error=``,this.item=O(this.item,e),this.app.opened&&Object.assign(this.app.opened,{item:this.item})}async accepts(e,...t){if(this.checking||tu(this))return!1;this.checking=!0;try{let n=await this.app.api.check(e);if(!(n&&t.includes(String(n.path[0])))||k(n,this.app.problem))return this.isConnected;this.error=gr(n,this.item.name)}catch(e){this.error=S(e)}finally{this.checking=!1}return!1}actions(e,t,n=v){return g`<div class="row end">
      ${this.error?g`<p class="error" role="alert">${this.error}</p>`:v}
      <span class="more">${this.item.id?n:v}</span>
      ${I(`Cancel`,this.close,{kind:`quiet`})}
      ${I(this.item.id?`Apply`:`Add ${e}`,t,{kind:`primary`})}
    </div>`}};z([b({attribute:!1})],pf.prototype,`item`,void 0),z([x()],pf.prototype,`error`,void 0);
/**
* @license
* Copyright 2018 Google LLC
* SPDX-License-Identifier: BSD-3-Clause
*/var mf=`important`,hf=` !`+mf,J=mc(class extends hc{constructor(e){if(super(e),e.type!==R.ATTRIBUTE||e.name!==`style`||e.strings?.length>2)throw Error("The `styleMap` directive must be used in the `style` attribute and must be the only part in the attribute.")}render(e){return Object.keys(e).reduce((t,n)=>{let r=e[n];return r==null?t:t+`${n=n.includes(`-`)?n:n.replace(/(?:^(webkit|moz|ms|o)|)(?=[A-Z])/g,`-$&`).toLowerCase()}:${r};`},``)}update(e,[t]){let{style:n}=e.element;if(this.ft===void 0)return this.ft=new Set(Object.keys(t)),this.render(t);for(let e of this.ft)t[e]??(this.ft.delete(e),e.includes(`-`)?n.removeProperty(e):n[e]=null);for(let e in t){let r=t[e];if(r!=null){this.ft.add(e);let t=typeof r==`string`&&r.endsWith(hf);e.includes(`-`)||t?n.setProperty(e,t?r.slice(0,-11):r,t?mf:``):n[e]=r}}return _}});function gf(e,t){let n=new ImageData(e.width,e.height);t(n.data),e.getContext(`2d`)?.putImageData(n,0,0)}function _f(e,t,n){gf(e,e=>{let r=n?.subarray(0,4*t)??[];e.set(r);for(let n=r.length;n<4*t;n+=4)e.set(di,n)})}function ep(e,t,n){t.length===3*e.width*e.height&&gf(e,e=>{for(let r=0,i=0;r<t.length;r+=3,i+=4){let a=t[r]??0,o=t[r+1]??0,s=t[r+2]??0,c=Math.max(a,o,s),l=n?di[0]*(1-c/255):0;e[i]=a+l,e[i+1]=o+l,e[i+2]=s+l,e[i+3]=255}})}function tp(e,t,n){gf(e,e=>{for(let{cell:r,strip:i,pixel:a}of t){let t=n.get(i);for(let n=0;n<4;n++)e[4*r+n]=t?.[4*(a-1)+n]??di[n]??0}})}var np={small:{line:{width:28,height:1},matrix:{width:24,height:10}},large:{line:{width:48,height:1},matrix:{width:36,height:10}}},rp=class extends B{constructor(...e){super(...e),this.failure=``}follow(){let e=new IntersectionObserver(e=>{this.watch(e.at(-1)?.isIntersecting??!1)});return e.observe(this),[()=>e.disconnect(),()=>this.watch(!1)]}watch(e){this.leave?.(),this.leave=e?this.app.projector.show(this):void 0}willUpdate(){this.dataset.shape=this.request.height>1?`grid`:`line`}draw(e){this.failure=``;for(let t of this.querySelectorAll(`canvas`))ep(t,e,t.className===`dots`)}fail(e){this.failure=e}render(){let{width:e,height:t}=this.request;return g`<canvas class="glow" width=${e} height=${t}></canvas>
      <canvas class="dots" width=${e} height=${t} style=${J({aspectRatio:`${e} / ${t}`,"--tile":`${100/e}% ${100/t}%`})}></canvas>
      ${this.failure?g`<small>No preview. ${this.failure}</small>`:v}`}};z([b({attribute:!1,hasChanged:(e,t)=>!k(e,t)})],rp.prototype,`request`,void 0),z([x()],rp.prototype,`failure`,void 0),rp=z([y(`ws28xx-clip`)],rp);function ip(e,{effect:t,colors:n,speed:r,intensity:i,palette:a,text:o,image:s},c,l=ef(e.layout,a)){let u=e.effectNamed(t);return g`<ws28xx-clip class=${c} .app=${e} .request=${{look:{effect:t,colors:n,speed:r,intensity:i,palette:a,text:o,image:s},palettes:l?[l]:[],...np[c][u?.needs_matrix||u?.kind===`space`?`matrix`:`line`]}}></ws28xx-clip>`}function ap(e,t,n=``){let{effects:r,palettes:i}=e.choices,a=[...e.layout[t]??[],...t===`looks`?e.layout.playlists??[]:[]],o=a.find(({id:e})=>e===n)?.name,[s,c]=t===`looks`?[dd,r]:[[od,sd,cd],i],l=[...c,...a].map(({name:e})=>e);return[...s,...l].filter(e=>e!==o)}function op(e,t){let n=na(t.name,ap(e,`looks`));e.open({kind:`look`,item:{...t,id:``,name:n}})}var sp=e=>({name:`My ${e.name.toLowerCase()}`,effect:e.name,colors:hd(e)});function cp(e){let t=na(`My playlist`,ap(e,`looks`)),n=[`Aurora`,`Ocean`].map(e=>({effect:e,duration_s:60}));e.open({kind:`playlist`,item:{id:``,name:t,entries:n}})}function lp(e,t,n){let r=na(t,ap(e,`palettes`));e.open({kind:`palette`,item:{id:``,name:r,stops:n}})}var up=e=>[...e].sort((e,t)=>e.position-t.position);function dp(e,t){let n=e.palettes?.find(({id:e})=>e===t)?.name;return e.looks?.filter(e=>n&&e.palette===n)??[]}var fp=(e,t,n)=>dp(e,t).reduce((e,t)=>gi(e,`looks`,O(t,{palette:n})),e);function pp(e,t){let n={...t,stops:up(t.stops)};return gi(fp(e,t.id,t.name),`palettes`,n)}var mp=(e,t)=>_i(fp(e,t),`palettes`,t);function hp(e){let t=[0,...up(e).map(({position:e})=>e),100],n=t.slice(1).map((e,n)=>e-(t[n]??0)),r=Math.max(...n);return Math.round((t[n.indexOf(r)]??0)+r/2)}var gp=e=>e.map(e=>({...e,position:Math.round(1e3-10*e.position)/10})).reverse(),_p=e=>up(e).map((t,n)=>({...t,position:Math.round(1e3*n/(e.length-1))/10})),em=e=>`#${e.map(e=>Math.round(e).toString(16).padStart(2,`0`)).join(``)}`,tm=e=>[1,3,5].map(t=>parseInt(e.slice(t,t+2),16));function nm(e){let t=/^#?([\da-f]{3}|[\da-f]{6})$/.exec(e.trim().toLowerCase())?.[1];if(!t)throw new C(`Must be a colour such as #ff8000, not ${D(e)}.`);return`#${t.length===3?t.replace(/./g,`$&$&`):t}`}var rm=800,im=[`var(--tint)`,`var(--brand)`],am=class extends ll{slide(e){this.held=e.target.valueAsNumber,this.options.commit(this.held),clearTimeout(this.timer),this.timer=window.setTimeout(()=>this.held=void 0,rm)}render(){let{label:e,min:t,max:n,step:r=1,unit:i,track:a}=this.options,o=Math.round(this.held??this.options.value);return g`<label class="field">
      <span class="spread">${e}<span>${o}${i}</span></span>
      <input
        type="range"
        aria-label=${e}
        min=${t}
        max=${n}
        step=${r}
        style=${J({background:`linear-gradient(to right, ${a.join(`, `)})`})}
        .value=${cl(String(o))}
        @input=${this.slide}
      />
    </label>`}};z([b({attribute:!1})],am.prototype,`options`,void 0),z([x()],am.prototype,`held`,void 0),am=z([y(`ws28xx-slider`)],am);var Y=e=>g`<ws28xx-slider .options=${e}></ws28xx-slider>`,[om,sm]=[2e3,6500],cm=(e,t,n)=>[eu(e,em(t),e=>n(tm(e))),H(`${e} (hex)`,em(t),e=>n(tm(nm(e))))];function lm(e,t,n){let r=ci(t),i=typeof t==`number`,[a,o]=cm(e,r,n);return g`<div class="color" role="group" aria-label=${e}>
    ${a}
    ${i?Y({label:`${e}: white`,value:t,min:om,max:sm,unit:` K`,track:[om,(om+sm)/2,sm].map(si),commit:n}):o}
    ${I(`White`,()=>n(i?r:ud),{pressed:i})}
  </div>`}function um(e,t,n,r={}){let i=lu();return g`${I(e,()=>i.value?.click(),r)}
    <input ${fu(i)} hidden type="file" accept=${t} @change=${({target:e})=>{let t=e.files?.[0];e.value=``,t&&n(t)}} />`}var dm=255;function fm(e,t,n,r){return t===`text`?H(`Text`,n,e=>{if(Array.from(e).length>dm)throw new C(`May have ${dm} characters.`);r(e)},{placeholder:`Hello`}):g`${H(`Image`,n,e=>r(e.trim()),{placeholder:`A file in the media folder, such as pumpkin.gif`})}
    <div class="row">
      ${um(`Upload an image`,`image/png,image/jpeg,image/gif`,t=>{e.update(()=>e.note=void 0),e.api.uploadImage(t).then(r,t=>e.tell(S(t),!0))},{icon:l})}
    </div>`}function pm(e,t,n){let r=[[`speed`,e.has_speed?`Speed`:null],[`intensity`,e.intensity&&`Intensity: ${e.intensity.toLowerCase()}`]].flatMap(([e,r])=>{let i=t(e);return!r||i===void 0?[]:Y({label:r,value:i,min:0,max:100,unit:`%`,track:im,commit:t=>n(e,t)})});return r.length?g`<div class="flow">${r}</div>`:v}var mm=e=>`linear-gradient(to right, ${e.join(`, `)})`,hm=e=>mm(e.map(em)),gm=class extends B{constructor(...e){super(...e),this.blend=us(async e=>{let t=()=>mm(e.map(({color:e,position:t})=>`${e} ${t}%`));this.style.backgroundImage||=t(),this.style.backgroundImage=await this.app.api.swatch(e).then(hm,t)})}follow(){return[]}willUpdate(e){e.has(`stops`)&&this.blend(up(this.stops))}};z([b({attribute:!1})],gm.prototype,`stops`,void 0),gm=z([y(`ws28xx-swatch`)],gm);var _m=(e,t)=>g`<ws28xx-swatch class="swatch" .app=${e} .stops=${t}></ws28xx-swatch>`;function eh(e,t,n=e.layout){let r=ef(n,t);if(r)return _m(e,r.stops);let i=e.choices.palettes.find(e=>e.name===t)?.swatch;return i?g`<span
    class="swatch"
    style=${J({backgroundImage:hm(i)})}
  ></span>`:g`<span class="swatch own"></span>`}var th=(e,t=e.layout)=>[...new Set([sd,cd,...[...t.palettes??[],...e.choices.palettes].map(({name:e})=>e)])];function nh(e,t,n){let r=md(t,e.palette);if(!r.length)return v;let i=!e.colors?.length,a=i?[]:hd(t,e.colors,e.palette);return[a.map((e,t)=>lm(r[t]??``,e,e=>n({colors:a.with(t,e)}))),G(`Use the light's own colour`,i,r=>n({colors:r?void 0:hd(t,[],e.palette)}))]}var rh=(e,t,n,r)=>[function(e,t,n){let r=ld[t.effect];return r?fm(e,r,t[r]??``,e=>n({[r]:e})):v}(e,t,r),pm(n,e=>t[e]??50,(e,t)=>r({[e]:t})),nh(t,n,r),pd(n)?function(e,t,n,r){let i=i=>g`<label>
      <input
        type="radio"
        name="palette"
        .checked=${cl(i===(t.palette??`Default`))}
        @change=${()=>r({palette:i})}
      />
      ${eh(e,i===`Default`?n:i)}<span>${i}</span>
    </label>`;return g`<div class="field" role="radiogroup" aria-label="Palette">
    <span>Palette</span>
    <div class="palettes">${[od,...th(e)].map(i)}</div>
  </div>`}(e,t,n.palette??``,r):v],ih=({supported_color_modes:e=[]})=>e.some(e=>e.startsWith(`rgb`)),ah=({brightness:e})=>Math.ceil((e??0)/2.55-.4),oh=e=>(e.color_mode===`color_temp`?e.color_temp_kelvin:e.rgbww_color??e.rgbw_color??e.rgb_color)??void 0;function sh(e,t,n){let r=e.stateOf(t,`palette`);if(!r||!pd(n))return v;let{layout:i}=e.editor.saved,a=th(e,i).map(e=>[e,e]),o=n=>e.callLight([`select.select_option`,{entity_id:e.entitiesWith(t,`palette`),option:n}]);return g`<div class="pair action">
    ${W(`Palette`,r.state,[[od,od],...a],o)}
    ${eh(e,r.state===`Default`?n.palette??``:r.state,i)}
  </div>`}function ch(e,t){let n=e.stateOf(t)?.attributes??{},r=n.effect,i=e.editor.saved.layout.looks?.find(e=>e.name===r),a=e.effectNamed(i?.effect??r);if(!a)return v;let o=n=>{let r=Number(e.stateOf(t,n)?.state);return Number.isNaN(r)?void 0:r},s=e.stateOf(t,`palette`)?.state??`Default`,[c,l,u]=[oh(n),n.color_2,n.color_3],d=hd(a,[c??3e3,l??i?.colors?.[1],u??i?.colors?.[2]],s),f={speed:o(`speed`),intensity:o(`intensity`)},p=ld[a.name],m=p&&(n[p]??i?.[p]??``),ee=n=>e.callLight([`ws28xx.show_${p??``}`,{entity_id:e.entitiesWith(t),[p??``]:n}]),te=()=>op(e,{...sp(a),...f,...p&&{[p]:m},colors:d,palette:th(e).includes(s)?s:void 0}),ne=([n,r,i])=>{let o={effect:a.name,...f,palette:s,color:n,color_2:r,color_3:i};e.callLight([`ws28xx.set_effect`,{entity_id:e.entitiesWith(t),...o}])},re=md(a,s);return[p?fm(e,p,m??``,ee):v,d.map((e,t)=>t?lm(re[t]??``,e,e=>ne(d.with(t,e))):v),pm(a,o,(n,r)=>e.callLight([`number.set_value`,{entity_id:e.entitiesWith(t,n),value:r}])),sh(e,t,a),i?v:I(`Keep as a look`,te,{icon:`M17,18V5H7V18L12,15.82L17,18M17,3A2,2 0 0,1 19,5V21L12,18L5,21V5C5,3.89 5.9,3 7,3H17M11,7H13V9H15V11H13V13H11V11H9V9H11V7Z`})]}var lh=/^(friendly_name|icon|effect_list|supported_\w+|(min|max)_\w+)$/,uh=5e3,dh=({state:e,attributes:t})=>({...Object.fromEntries(Object.entries(t).filter(([e,t])=>t!==null&&!lh.test(e))),state:e}),fh=(e,t)=>Object.values(e.states).find(e=>e?.entity_id.startsWith(`scene.`)&&t(e.attributes));async function ph(e,t,n){if(fh(e(),e=>e.friendly_name?.toLowerCase()===t.toLowerCase()))throw Error(`There is a scene of that name already. Choose another.`);let r=String(Date.now()),i=Object.fromEntries(n.map(e=>[e.entity_id,dh(e)])),a=JSON.stringify({id:r,name:t,entities:i}),o=await e().fetchWithAuth(`/api/config/scene/config/${r}`,{method:`POST`,body:a});if(!o.ok)throw Error(`Home Assistant could not write scenes.yaml (${o.status}).`);for(let t=Date.now()+uh;Date.now()<t;){let t=fh(e(),e=>e.id===r);if(t)return t.entity_id;await new Promise(e=>setTimeout(e,50))}throw Error(`The scene is in scenes.yaml, but has not appeared. Check that configuration.yaml has the line: scene: !include scenes.yaml`)}function mh(e,t){let r=F(e.editor.saved.layout),i=e.triedWith(t),a=t=>e.update(()=>e.alsoTried=t),o=[...r].filter(([e])=>!i.includes(e)),s=t=>I(r.get(t),()=>a(e.alsoTried.filter(e=>e!==t)),{icon:n,kind:`accent`,label:`Leave out ${r.get(t)??``}`});return g`<div class="pair action">
      ${o.length?W(`Together with`,``,[[``,`Add a light`],...o],t=>a([...e.alsoTried,t])):v}
      ${I(`Save as a scene`,()=>e.open({kind:`scene`,lights:i}),{icon:`M12,22A10,10 0 0,1 2,12A10,10 0 0,1 12,2C17.5,2 22,6 22,11A6,6 0 0,1 16,17H14.2C13.9,17 13.7,17.2 13.7,17.5C13.7,17.6 13.8,17.7 13.8,17.8C14.2,18.3 14.4,18.9 14.4,19.5C14.5,20.9 13.4,22 12,22M12,4A8,8 0 0,0 4,12A8,8 0 0,0 12,20C12.3,20 12.5,19.8 12.5,19.5C12.5,19.3 12.4,19.2 12.4,19.1C12,18.6 11.8,18.1 11.8,17.5C11.8,16.1 12.9,15 14.3,15H16A4,4 0 0,0 20,11C20,7.1 16.4,4 12,4M6.5,10C7.3,10 8,10.7 8,11.5C8,12.3 7.3,13 6.5,13C5.7,13 5,12.3 5,11.5C5,10.7 5.7,10 6.5,10M9.5,6C10.3,6 11,6.7 11,7.5C11,8.3 10.3,9 9.5,9C8.7,9 8,8.3 8,7.5C8,6.7 8.7,6 9.5,6M14.5,6C15.3,6 16,6.7 16,7.5C16,8.3 15.3,9 14.5,9C13.7,9 13,8.3 13,7.5C13,6.7 13.7,6 14.5,6M17.5,10C18.3,10 19,10.7 19,11.5C19,12.3 18.3,13 17.5,13C16.7,13 16,12.3 16,11.5C16,10.7 16.7,10 17.5,10Z`})}
    </div>
    ${i.length>1?g`<div class="row">${i.slice(1).map(s)}</div>`:v}`}var hh=class extends B{constructor(...e){super(...e),this.lights=[],this.name=`My scene`,this.error=``,this.saving=!1}get states(){let{app:e,lights:t}=this,n=e.editor.saved.layout.segments.filter(({ranges:e})=>e.some(({strip:e})=>t.includes(N(e)))).map(({id:e})=>P(e));return[...new Set([...t,...n])].flatMap(t=>e.stateOf(t)??[]).filter(({state:e})=>e!==`unavailable`)}async save(){let{app:e}=this;if(!tu(this)){this.saving=!0;try{let t=await ph(()=>e.api.hass,this.name,this.states);e.open(),e.tell(`Saved as ${t}. It is under Settings > Automations & scenes.`)}catch(e){this.error=S(e)}this.saving=!1}}render(){let e=()=>this.app.open(),t=this.states.map(({attributes:e})=>e.friendly_name);return K(`Save as a scene`,e,g`<div class="stack body">
          ${H(`Name`,this.name,e=>this.name=mi(e))}
          <p class="muted">Keeps what these lights show now: ${t.join(`, `)}.</p>
        </div>
        <div class="row end">
          ${this.error?g`<p class="error" role="alert">${this.error}</p>`:v}
          ${I(`Cancel`,e,{kind:`quiet`})}
          ${I(`Save scene`,()=>this.save(),{kind:`primary`,disabled:this.saving})}
        </div>`)}};z([b({attribute:!1})],hh.prototype,`lights`,void 0),z([x()],hh.prototype,`name`,void 0),z([x()],hh.prototype,`error`,void 0),z([x()],hh.prototype,`saving`,void 0),hh=z([y(`ws28xx-scene-dialog`)],hh);var gh=`off`,_h={Red:0,Orange:28,Yellow:55,Green:120,Cyan:180,Blue:230,Violet:275,Pink:320};function eg(e,t,n){let r=e.stateOf(t);return!r||r.state===`unavailable`?v:_l(`${n} power`,r.state===`on`,t=>e.callLight([t?`light.turn_on`:`light.turn_off`,{entity_id:r.entity_id}]))}function tg({hs_color:e,rgb_color:t,color_mode:n},r){let[i,a]=n!==`color_temp`&&e||[30,100];return g`<div class="swatches" role="group" aria-label="Colours">
      ${Object.entries(_h).map(([e,t])=>g`<button
            aria-label=${e}
            title=${e}
            style=${J({background:oi(t)})}
            @click=${()=>r({hs_color:[t,100]})}
          ></button>`)}
    </div>
    <div class="pair">
      ${Y({label:`Hue`,value:i,min:0,max:360,unit:`°`,track:[0,60,120,180,240,300,360].map(oi),commit:e=>r({hs_color:[e,a||100]})})}
      ${Y({label:`Saturation`,value:a,min:0,max:100,unit:`%`,track:[`#fff`,oi(i)],commit:e=>r({hs_color:[i,e]})})}
    </div>
    <div class="color">
      ${cm(`Colour`,t??[255,255,255],e=>r({rgb_color:e}))}
    </div>`}var ng=(e,t,n)=>Y({label:e,value:ah(t),min:0,max:100,unit:`%`,track:[`#33363d`,`#ffe9b8`],commit:e=>n({brightness_pct:e})});function rg(e,t){let n=e.stateOf(t);if(!n)return g`<p class="muted">Save, and this becomes a light to try here.</p>`;if(n.state===`unavailable`)return g`<p class="muted">This light is unavailable, because its output is not working.</p>`;let{attributes:r}=n,i=e.entitiesWith(t),{supported_color_modes:a=[],effect_list:o=[]}=r,s=t=>e.callLight([`light.turn_on`,{entity_id:i,...t}]);return[ng(`Brightness`,r,s),ih(r)?tg(r,s):v,a.includes(`color_temp`)?function(e,t){let{min_color_temp_kelvin:n=2e3,max_color_temp_kelvin:r=6500}=e;return Y({label:`White temperature`,value:e.color_temp_kelvin??(n+r)/2,min:n,max:r,unit:` K`,track:[n,(n+r)/2,r].map(si),commit:e=>t({color_temp_kelvin:e})})}(r,s):v,W(`Effect`,r.effect??gh,[...new Set([gh,...o,r.effect??gh])].map(e=>[e,e===gh?`None`:e]),n=>n===gh?s({effect:n}):function(e,t,n){let r=e.editor.saved.layout.looks?.find(e=>e.name===n),i=r?r.speed:Number(e.stateOf(t,`speed`)?.state??50);og(e,{entity_id:e.entitiesWith(t),effect:n},rf(e.effectNamed(r?.effect??n),i))}(e,t,n)),ch(e,t),mh(e,t)]}function ig(e){let t=F(e.editor.saved.layout),{light:n=``}=e.selection,[r=``]=t.has(n)?[n]:t.keys(),i=t.get(r);return i?{key:r,name:i}:void 0}function ag(e,t,n){let r=e.editor.saved.lights[t];if(r)return n.kind===`music`&&!e.editor.saved.layout.sound?`a source of sound`:n.needs_matrix&&!r.matrix&&!r.placed?`a matrix`:n.kind===`space`&&!r.placed?`positions`:n.kind===`white`&&!r.channels.includes(`C`)?`two whites`:n.needs_color&&!r.channels.includes(`R`)?`red, green and blue`:void 0}function og(e,t,n){e.callLight([`ws28xx.set_effect`,n?{...t,duration:10}:t]),n&&e.tell(n,!1,1e4)}function sg(e,t){let n=ig(e),r=n&&e.stateOf(n.key);if(!n||!r)return`Save a strip first, to have a light to try this on.`;if(r.state===`unavailable`)return`${n.name} is unavailable.`;let i=e.effectNamed(t.effect),a=i&&ag(e,n.key,i),o=a?.endsWith(`sound`)?`one under Music`:`another light than ${n.name}`;if(a?.endsWith(`sound`)&&e.layout.sound)return`Save the source of sound first.`;if(a)return`${t.effect} needs ${a}. Choose ${o}.`;try{let n=nf(t,e.layout,e.editor.saved.layout);e.note=void 0;let{entity_id:a}=r,o=()=>og(e,{entity_id:a,...n},rf(i,t.speed)),s=ld[t.effect],c=s&&t[s];c?e.api.hass.callService(`ws28xx`,`show_${s}`,{entity_id:a,[s]:c}).then(o,t=>e.tell(S(t),!0)):o()}catch(e){return S(e)}}function cg(e,t){let n=ig(e);if(!n)return v;let r=n=>{e.select({light:n}),t?.()};return g`<div class="picker">
    ${W(`Try on`,n.key,[...F(e.editor.saved.layout)],r)}
    ${eg(e,n.key,n.name)}
  </div>`}var lg=class extends pf{constructor(...e){super(...e),this.trying=!1}get look(){let e=this.app.effectNamed(this.item.effect);return e?gd(this.item,e):this.item}change(e){super.change(e),this.showOnLight()}showOnLight(){this.error=this.trying&&sg(this.app,this.look)||``}async apply(){let{app:e}=this,t={...this.look,id:this.item.id||hi()};await this.accepts(df(e.layout,`looks`,t),`looks`)&&(e.edit(df(e.layout,`looks`,t)),this.item.id||e.tell(`Added ${t.name} to My looks. Save, and the lights will list it.`),this.close())}delete(){let{app:e,item:t}=this,n=lf(e.layout,t.name).map(({name:e})=>e),r=n.length?`, also from ${n.join(`, `)}`:``;e.edit(ff(e.layout,`looks`,t.id)),e.tell(`Deleted ${t.name}${r}. Whatever calls it by name will fail. Undo restores it.`),this.close()}tryRow(){let{app:e}=this;if(!ig(e))return v;let t=()=>{this.trying=!this.trying,this.showOnLight()},n=this.trying&&e.note?.error?e.note.text:``,r=this.trying&&rf(e.effectNamed(this.look.effect),this.look.speed);return g`<div class="trying">
        ${cg(e,()=>this.showOnLight())}
        ${I(`Try it`,t,{icon:s,pressed:this.trying})}
      </div>
      ${r?g`<p class="muted" role="status">${r}</p>`:v}
      ${n?g`<p class="error" role="alert">${n}</p>`:v}`}render(){let{app:e,item:t}=this,n=e.effectNamed(t.effect),r=n=>this.change({name:ta(n,ap(e,`looks`,t.id))}),a=e.choices.effects.map(({name:e})=>[e,e]);return K(t.id?`Edit look`:`New look`,this.close,g`${ip(e,this.look,`large`)}
        <div class="stack body">
          ${this.tryRow()}
          <div class="pair">
            ${H(`Name`,t.name,r)}
            ${W(`Effect`,t.effect,a,e=>this.change({effect:e}))}
          </div>
          <p class="muted">${n?.description}</p>
          ${n&&rh(e,t,n,e=>this.change(e))}
        </div>
        ${this.actions(`look`,()=>this.apply(),[L(`Delete`,o,()=>this.delete()),L(`Duplicate`,i,()=>op(e,t))])}`,`roomy`)}};z([x()],lg.prototype,`trying`,void 0),lg=z([y(`ws28xx-look-dialog`)],lg);
/**
* @license
* Copyright 2021 Google LLC
* SPDX-License-Identifier: BSD-3-Clause
*/var ug=mc(class extends hc{constructor(){super(...arguments),this.key=v}render(e,t){return this.key=e,t}update(e,[t,n]){return t!==this.key&&(al(e),this.key=t),n}}),dg={ArrowLeft:-1,ArrowDown:-1,ArrowRight:1,ArrowUp:1,PageDown:-10,PageUp:10,Home:-100,End:100},fg=3,pg=class extends B{constructor(...e){super(...e),this.chosen=0}get bar(){return(this.querySelector(`.swatch`)??this).getBoundingClientRect()}set(e){this.commit(this.stops=e)}edit(e,t){this.set(this.stops.map((n,r)=>r===e?{...n,...t}:n))}move(e,t){this.edit(e,{position:w(Math.round(t),0,100)})}async choose(e){this.chosen=e,await this.updateComplete,this.querySelectorAll(`.stop`)[e]?.focus()}async add(e){let t=await this.app.api.swatch(up(this.stops)).catch(()=>[]),n=em(t[Math.round(e/100*(t.length-1))]??[255,255,255]);this.stops.length>=16||(this.set([...this.stops,{position:e,color:n}]),await this.choose(this.stops.length-1))}drop(e){this.stops.length<=2||(this.set(this.stops.filter((t,n)=>n!==e)),this.choose(Math.max(e-1,0)))}tap({clientX:e}){let{left:t,width:n}=this.bar;this.add(w(Math.round(100*(e-t)/n),0,100))}handle({position:e,color:t},n){return g`<div
      class="stop ${n===this.chosen?`chosen`:``}"
      role="slider"
      tabindex="0"
      aria-label="Stop ${n+1}"
      aria-valuemin="0"
      aria-valuemax="100"
      aria-valuenow=${e}
      aria-valuetext="${t} at ${e}%"
      style=${J({left:`${e}%`,"--color":t})}
      @focus=${()=>this.chosen=n}
      @pointerdown=${t=>{t.currentTarget.setPointerCapture(t.pointerId),this.drag={x:t.clientX,position:e,moved:!1},this.chosen=n}}
      @pointermove=${({clientX:e})=>{let{drag:t}=this;t&&(t.moved||=Math.abs(e-t.x)>=fg)&&this.move(n,t.position+100*(e-t.x)/this.bar.width)}}
      @lostpointercapture=${()=>this.drag=void 0}
      @keydown=${t=>{let r=dg[t.key];if(r)this.move(n,e+r);else if(t.key===`Delete`||t.key===`Backspace`)this.drop(n);else return;t.preventDefault()}}
    ></div>`}fields({position:e,color:t},n){return g`<div class="stop-fields" role="group" aria-label="Selected stop">
      ${eu(`Pick a colour`,t,e=>this.edit(n,{color:e}))}
      ${H(`Colour`,t,e=>this.edit(n,{color:nm(e)}))}
      ${U(`Position (%)`,e,e=>this.edit(n,{position:e}),{min:0,max:100,fractions:!0})}
      ${L(`Remove stop`,o,()=>this.drop(n),this.stops.length<=2)}
    </div>`}render(){let{app:e,stops:t,chosen:n}=this,r=t[n],i=t.length>=16;return g`<div class="stops">
        <div @click=${this.tap}>${_m(e,t)}</div>
        ${t.map((e,t)=>this.handle(e,t))}
      </div>
      <small>
        Drag a stop, or move it with the arrow keys.
        ${i?`A palette can have 16 stops at most.`:`Tap the gradient to add one.`}
      </small>
      ${r&&ug(n,this.fields(r,n))}
      <div class="row">
        ${I(`Add a stop`,()=>this.add(hp(t)),{icon:c,disabled:i})}
        ${I(`Reverse`,()=>this.set(gp(t)),{icon:`M21,9L17,5V8H10V10H17V13M7,11L3,15L7,19V16H14V14H7V11Z`})}
        ${I(`Space evenly`,()=>this.set(_p(t)),{icon:`M8 2V5H10V19H8V22H6V19H4V5H6V2H8M16 2V7H14V17H16V22H18V17H20V7H18V2H16Z`})}
      </div>`}};z([b({attribute:!1})],pg.prototype,`stops`,void 0),z([b({attribute:!1})],pg.prototype,`commit`,void 0),z([x()],pg.prototype,`chosen`,void 0),pg=z([y(`ws28xx-stops`)],pg);var mg=class extends pf{constructor(...e){super(...e),this.effect=`Rainbow`}async apply(){let{app:e}=this,t={...this.item,id:this.item.id||hi()};await this.accepts(pp(e.layout,t),`palettes`)&&(e.edit(pp(e.layout,t)),this.item.id||e.tell(`Added ${t.name} to My palettes.`),this.close())}async delete(){let{app:e,item:t}=this,n=dp(e.layout,t.id).map(({name:e,effect:t})=>`The look “${e}” will take the usual palette of ${t}.`),r={title:`Delete a palette that is in use?`,lines:n,action:`Delete anyway`};(!n.length||await e.ask(r))&&(e.edit(mp(e.layout,t.id)),e.tell(`Deleted ${t.name}. Undo restores it.`),this.close())}render(){let{app:e,item:t,effect:n}=this,r=n=>this.change({name:ta(n,ap(e,`palettes`,t.id))}),a=e.choices.effects.flatMap(({name:e,palette:t})=>t?[[e,e]]:[]),s={id:`preview`,name:`Preview`,stops:up(t.stops)};return K(t.id?`Edit palette`:`New palette`,this.close,g`${ip(e,{effect:n,palette:s.name},`large`,s)}
        <div class="stack body">
          <div class="pair">
            ${H(`Name`,t.name,r)}
            ${W(`Preview with`,n,a,e=>this.effect=e)}
          </div>
          <ws28xx-stops
            class="stack"
            .app=${e}
            .stops=${t.stops}
            .commit=${e=>this.change({stops:e})}
          ></ws28xx-stops>
        </div>
        ${this.actions(`palette`,()=>this.apply(),[L(`Delete`,o,()=>this.delete()),L(`Duplicate`,i,()=>lp(e,t.name,t.stops))])}`,`roomy`)}};z([x()],mg.prototype,`effect`,void 0),mg=z([y(`ws28xx-palette-dialog`)],mg);var hg=class extends pf{async apply(){let{app:e}=this,t={...this.item,id:this.item.id||hi()};await this.accepts(df(e.layout,`playlists`,t),`playlists`)&&(e.edit(df(e.layout,`playlists`,t)),this.item.id||e.tell(`Added ${t.name}. Save, and the lights will list it.`),this.close())}delete(){let{app:e,item:t}=this;e.edit(ff(e.layout,`playlists`,t.id)),e.tell(`Deleted ${t.name}. Whatever calls it by name will fail. Undo restores it.`),this.close()}get names(){let{layout:e,choices:t}=this.app;return[...new Set([...e.looks??[],...t.effects].map(({name:e})=>e))]}row(t,r){let{app:i}=this,{entries:a}=this.item,o=e=>this.change({entries:a.with(r,{...t,...e})}),s=a.toSpliced(r,1),c=this.names.find(e=>e.toLowerCase()===t.effect.toLowerCase()),l=this.names.map(e=>[e,e]);return g`<div role="group" aria-label="Entry ${r+1}">
      ${ip(i,_d(i.layout,c??t.effect),`small`)}
      ${W(`Effect`,c??``,l,e=>o({effect:e}))}
      ${U(`Time (s)`,t.duration_s,e=>o({duration_s:e}),{min:1,max:86400,fractions:!0})}
      ${L(`Move earlier`,e,()=>this.change({entries:s.toSpliced(r-1,0,t)}),!r)}
      ${L(`Remove`,n,()=>this.change({entries:s}),!s.length)}
    </div>`}add(){let{entries:e}=this.item,t=this.names.find(t=>e.every(e=>e.effect!==t)),n=e.at(-1)?.duration_s??1;this.change({entries:[...e,{effect:t??this.names[0]??``,duration_s:n}]})}render(){let{app:e,item:t}=this,n=n=>this.change({name:ta(n,ap(e,`looks`,t.id))}),r=hl(t,{transition_s:2},e=>this.change(e));return K(t.id?`Edit playlist`:`New playlist`,this.close,g`<div class="stack body">
          <div class="pair">
            ${H(`Name`,t.name,n)}
            ${r(`Cross-fade (s)`,`transition_s`,{min:0,max:60,fractions:!0})}
          </div>
          ${G(`Shuffle`,!!t.shuffle,e=>this.change({shuffle:e||void 0}))}
          <div class="stack playlist" role="group" aria-label="Entries">
            ${t.entries.map((e,t)=>this.row(e,t))}
          </div>
          ${I(`Add an entry`,()=>this.add(),{icon:c,disabled:t.entries.length>=100})}
          <small>A light skips the entries that it cannot show.</small>
        </div>
        ${this.actions(`playlist`,()=>this.apply(),L(`Delete`,o,()=>this.delete()))}`,`roomy`)}};hg=z([y(`ws28xx-playlist-dialog`)],hg);var gg=(e,t)=>e.strips.filter(({supply:e})=>e===t);function _g(e,t,n){let r=e.strips.map(e=>{let r=n.includes(e.id);return r===(e.supply===t)?e:O(e,{supply:r?t:void 0})});return{...e,strips:r}}var e_=(e,t,n)=>gi(_g(e,t.id,n),`supplies`,t),t_=(e,t)=>_i(_g(e,t,[]),`supplies`,t),n_=/^(switch|input_boolean)\./,r_=class extends pf{async apply(){let{app:e}=this,{strips:t,...n}=this.item,r={...n,id:n.id||hi()};await this.accepts(e_(e.layout,r,t),`supplies`)&&(e.edit(e_(e.layout,r,t)),this.close())}delete(){let{app:e,item:t}=this;e.edit(t_(e.layout,t.id)),e.tell(`Deleted ${t.name}, so its budget no longer holds. Undo restores it.`),this.close()}switches(){let{states:e}=this.app.api.hass,t=new Set([...Object.keys(e),this.item.switch??``].filter(e=>n_.test(e))),n=t=>e[t]?e[t].attributes.friendly_name??`Unnamed`:`Missing`;return[[``,`None: always on`],...[...t].map(e=>[e,`${n(e)} (${e})`]).sort((e,t)=>e[1].localeCompare(t[1]))]}stripSwitch(e){let{id:t,strips:n}=this.item,r=this.app.layout.supplies?.find(n=>n.id===e.supply&&n.id!==t),i=n.filter(t=>t!==e.id);return G(r?`${e.name} (now on ${r.name})`:e.name,n.includes(e.id),t=>this.change({strips:t?[...i,e.id]:i}))}render(){let{app:e,item:t}=this,n=hl(t,e.choices.supply_defaults,e=>this.change(e));return K(t.id?`Edit supply`:`Add a supply`,this.close,g`<div class="stack body">
          <div class="pair">
            ${H(`Name`,t.name,e=>this.change({name:mi(e)}))}
            ${n(`Budget (mA)`,`max_milliamps`,{min:1,max:1e6,fractions:!0,hint:`Somewhat under its rating`})}
          </div>
          <div class="field" role="group" aria-label="Strips that it feeds">
            <span>Strips that it feeds</span>
            ${e.layout.strips.map(e=>this.stripSwitch(e))}
          </div>
          ${W(`Switch`,t.switch??``,this.switches(),e=>this.change({switch:e||void 0}))}
          ${t.switch?g`<div class="pair">
                  ${n(`On delay (s)`,`on_delay_s`,{min:0,max:60,fractions:!0,hint:`From switching on to the first data`})}
                  ${n(`Off delay (s)`,`off_delay_s`,{min:0,max:86400,fractions:!0,hint:`From dark to switching off`})}
                </div>`:v}
        </div>
        ${this.actions(`supply`,()=>this.apply(),L(`Delete`,o,()=>this.delete()))}`)}};r_=z([y(`ws28xx-supply-dialog`)],r_);var i_=({output:e})=>e.first_pixel??1,a_=(e,t)=>k({...t,...e},t);function o_(e){let{id:t,name:n,chip:r,pixels:i,output:a,order:o,timing:s,clock_hz:c,invert:l}=e;return O({id:t,name:n,chip:r,pixels:i,output:a},{order:o,timing:s,clock_hz:c,invert:l})}var s_=(e,t)=>t.filter(t=>t.id!==e.id&&t.output.type===e.output.type).map(o_);function c_(e,t){e.select({light:P(t),edge:{index:0,end:`last`},shown:!0})}function l_(e,t){let n=e.choices.limits[t],r=(e.layout[t]?.length??0)<n;return r||e.tell(`There can be ${n} ${t} at most. Delete one first.`,!0),r}function u_(e,t,n=e.selection.adding){let r=e.choices.limits.segments,i=n?e.segment:void 0;if(!i&&e.layout.segments.length>=r){e.tell(`There can be ${T(r)} segments at most. Merge or delete some first.`,!0);return}let a=i?.id??hi();e.update(()=>{e.editor.edit({layout:(i?so:io)(e.layout,a,t)}),e.selection={light:P(a),shown:!0},e.selection.edge={index:(e.segment?.ranges.length??1)-1,end:`last`}})}function d_(e,t,n){let{selection:r,segment:i,layout:a}=e,{span:o,edge:s}=r;if(o){let n=w(t,1,a.strips.find(({id:e})=>e===o.strip)?.pixels??1),i=o.first===o.last?n:o.first;e.select({...r,span:{...o,first:i,last:n},shown:!0})}else i&&s&&(e.selection={...r,shown:!0},e.edit(co(a,i.id,s.index,s.end,t),n))}function f_(e,t){let n=hs(e.selection,e.segment);n&&d_(e,n.last+t,e.selection.edge)}async function p_(e,t,n,r){let i=F(e.layout),a;try{let n=t.length?await e.api.users():{};a=t.flatMap(e=>(n[e]??[]).map(({entity_id:t,name:n})=>`${i.get(e)??`It`} is used by the ${t.replace(/\..*/,``)} “${n}”.`))}catch(e){a=[`Automations and scenes could not be checked. ${S(e)}`]}return!a.length||e.ask({title:n,lines:a,action:r})}async function m_(e,t){if(await p_(e,t,`Change an entity ID that is in use?`,`Change anyway`))try{await e.api.matchIds(t),e.update(()=>e.renamed=[])}catch(t){e.tell(S(t),!0)}}async function h_(e,t){let n=F(t(e.layout));return await p_(e,[...F(e.layout).keys()].filter(t=>!n.has(t)&&e.editor.saved.lights[t]),`Delete a light that is in use?`,`Delete anyway`)?(e.edit(t(e.layout)),!0):!1}var g_=4096,__=6500;function e1(e){let t=e.filter(e=>e!==`-`),n=t.filter(e=>`RGB`.includes(e)),r=e.join(``);if(!t.length)throw new C(`Nothing lit. Check the power, the shared ground, and that the data wire goes to the strip's input end, where its arrows start.`);if(n.length&&new Set(n).size===1&&n.length===t.length)return{order:r.replace(/[RGB]/g,`W`)};if(n.length&&new Set(t).size<t.length)throw new C(`Two outputs looked the same. If both were white, call the yellower one warm. Otherwise check that the chip is the right one.`);if(n.length===1||n.length===2)throw new C(`Only some of red, green and blue lit. Check that the chip is the right one, and look for a loose wire.`);return r.includes(`C`)&&!r.includes(`W`)?{order:r.replaceAll(`C`,`W`),warm_kelvin:__}:{order:r}}function t1(e,t){let n=Math.min(g_,t),[r,i]=[1,n],a=()=>Math.ceil((r+i)/2);for(let o of e)o?r=a():i=a()-1,r===n&&(i=n=Math.min(2*n,t));return{least:r,most:i,pixel:a(),ceiling:n}}var n1=({least:e,most:t})=>Math.ceil(Math.log2(t-e+1)),r1=96,i1=3,a1=[[`R`,`Red`,`#ff3b30`],[`G`,`Green`,`#22c55e`],[`B`,`Blue`,`#2f6bff`],[`W`,`Warm white`,`#ffd199`],[`C`,`Cold white`,`#e4f0ff`],[`-`,`Nothing`,`#2c2c2c`]],X=class extends B{constructor(...e){super(...e),this.limit=1,this.sights=[],this.answers=[],this.nudge=0}follow(){return[()=>this.app.showTest()]}get outputs(){return this.app.orderOf(this.strip).length}get search(){return t1(this.answers,this.limit)}get length(){return w(this.search.least+this.nudge,1,this.search.ceiling)}updated(){let{sights:e,search:t,length:n}=this,r=e.length<this.outputs,i=r?e.length:e.findIndex(e=>e!==`-`),a=Array.from({length:this.outputs},(e,t)=>t===i?r1:0),o=!r&&t.least===t.most,s=r?1:o?n:t.pixel,c=o?s:Math.min(s+i1-1,t.ceiling),l=`W`.repeat(this.outputs),u={id:`probe`,pixels:t.ceiling,order:l,supply:this.strip.supply},d=O(o_(this.strip),u);this.app.showTest({strip:d,marks:[{strip:d.id,first:s,last:c,wire:a}]})}back(){this.nudge=0,this.answers.length?this.answers=this.answers.slice(0,-1):this.sights.length?this.sights=this.sights.slice(0,-1):this.finish()}askColor(){return g`<small>Colours: ${this.sights.length+1} of ${this.outputs}</small>
      <h3>What colour is the start of the strip?</h3>
      <p class="muted">
        One output of the first ${i1} pixels is on. If they differ from each other, go back
        and choose another chip.
      </p>
      <div class="answers">
        ${a1.map(([e,t,n])=>I(g`<i style=${J({background:n})}></i>${t}`,()=>this.sights=[...this.sights,e],{kind:`large`}))}
      </div>`}askLength(e){let t=e=>()=>this.answers=[...this.answers,e];return g`<small>Length: about ${E(n1(e),`answer`)} to go</small>
      <h3>Is anything lit, anywhere on the strip?</h3>
      <p class="muted">
        Trying pixel ${T(e.pixel)}. So far the strip has between ${T(e.least)}
        and ${T(e.most)}.
      </p>
      <div class="answers">
        ${I(`Yes, it is lit`,t(!0),{kind:`large`})}
        ${I(`No, all dark`,t(!1),{kind:`large`})}
      </div>`}result(e){let{length:t,search:n}=this;return g`<small>Finished</small>
      <h3>${E(t,`pixel`)}, wired ${e.order}</h3>
      <p class="muted">
        ${t===this.limit?`That is the most this output takes, so the strip may be longer.`:`The very last pixel should be lit now. If it is not, step until it is.`}
      </p>
      ${pc(t,e=>this.nudge=w(t+e,1,n.ceiling)-n.least)}
      ${I(`Use these`,()=>this.finish({...e,pixels:t}),{kind:`primary large`})}`}question(){let{sights:e,search:t}=this,n;if(e.length<this.outputs)return this.askColor();try{n=e1(e)}catch(e){return g`<h3>That does not add up</h3>
        <p class="error">${S(e)}</p>
        ${I(`Start again`,()=>this.sights=[],{kind:`large`})}`}return t.least<t.most?this.askLength(t):this.result(n)}render(){let e=this.sights.length+this.answers.length;return g`<progress aria-label="Progress" max=${this.outputs+this.answers.length+n1(this.search)} value=${e}></progress>
      <div class="stack" aria-live="polite">${this.question()}</div>
      <div class="row">
        ${I(`Back`,()=>this.back(),{icon:`M20,11V13H8L13.5,18.5L12.08,19.92L4.16,12L12.08,4.08L13.5,5.5L8,11H20Z`,kind:`quiet`})}
      </div>`}};z([b({attribute:!1})],X.prototype,`strip`,void 0),z([b({attribute:!1})],X.prototype,`limit`,void 0),z([b({attribute:!1})],X.prototype,`finish`,void 0),z([x()],X.prototype,`sights`,void 0),z([x()],X.prototype,`answers`,void 0),z([x()],X.prototype,`nudge`,void 0),X=z([y(`ws28xx-assistant`)],X);var o1=32,s1=String.raw`(25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)`,c1=new RegExp(String.raw`^${s1}(\.${s1}){3}(/(3[0-2]|[12]?\d))?$`),l1=/^(?=.{1,253}$)[\w-]{1,63}(\.[\w-]{1,63})*\.?$/;function u1(e){let t=e.trim();if((/^[\d.]+$/.test(t)?c1:l1).test(t))return t;throw new C(`Must be a host name or an IPv4 address, with no http:// or port${t?`, not ${D(t)}`:``}.`)}function d1(e){let t=[...new Set(e.match(/[^\s,;]+/g))],n=t.find(e=>!c1.test(e));if(n)throw new C(`${D(n)} is not an IPv4 address, or a network such as 192.168.1.0/24.`);if(t.length>o1)throw new C(`There can be ${o1} senders at most. Name a network instead.`);return t}var f1=(e,{type:t})=>e.choices.outputs[t],p1=(e,t)=>f1(e,t)?.settings.find(({key:e,needed:n})=>n&&t[e]===void 0);function m1(e,t){let n=f1(e,t);if(!n)return t.type;let r=p1(e,t);if(r&&n.title.includes(`{${r.key}}`))return n.label;let i=e=>n.settings.find(t=>t.key===e)?.usual,a=e=>String(t[e]??i(e)).replace(`/dev/serial/by-id/`,``);return n.title.replace(/\{(\w+)\}/g,(e,t)=>a(t))}function h1(e,t){let n=t&&e.choices.chips[t.chip]?.clocked,r=e=>t&&a_(e,t.output)?t.output:e,i=e.choices.output_offers.filter(t=>!n||f1(e,t)?.has_clock),a=e.layout.strips.filter(e=>e.id!==t?.id),o=i.map(e=>({output:r(e),user:function(e,t){return(Object.keys(e).length>1?t.filter(t=>a_(e,t.output)):[]).sort((e,t)=>i_(t)-i_(e))[0]}(e,a)}));return!t||o.some(({output:e})=>e===t.output)?o:[...o,{output:t.output}]}function g1(e,t,n){let{label:r,hint:i,usual:a}=e;switch(e.control){case`host`:return g`<div class="whole">
        ${H(r,String(t??``),e=>n(u1(e)),{hint:i})}
      </div>`;case`whole`:return ml(r,t,n,{min:e.low,max:e.high,placeholder:String(a??``),hint:i});case`choice`:{let o=e.options.map(([e,t])=>[String(e),t]),s=a===null?[[``,e.needed?`Choose…`:`The usual`]]:[];return g`<div class="hinted">
        ${W(r,String(t??a??``),[...s,...o],t=>n(e.options.find(([e])=>String(e)===t)?.[0]))}
        <small>${i}</small>
      </div>`}case`flag`:return g`<div class="field">
        ${G(r,!!(t??a),e=>n(e===a?void 0:e))}
        <small>${i}</small>
      </div>`}}function _1(e,t,n,r=!1){let i=f1(e,t)?.settings.filter(e=>e.rare===r).map(e=>g1(e,t[e.key],r=>n(O(t,{[e.key]:r}))));if(!i?.length)return v;let a=g`<div class="pair">${i}</div>`;return r?g`<details>
        <summary>More about the output</summary>
        ${a}
      </details>`:a}var e0={"":`The usual fade`,all:`All at once`,from_start:`From the start`,from_end:`From the end`,from_middle:`From the middle`,from_ends:`From both ends`,dissolve:`Dissolve`};function t0(e,t,n=!1){let r=e?e.style??`all`:``,i=n=>t(O(e??{},n)),a=hl(e??{},{duration_s:2},i);return g`<details>
    <summary>On and off<span class="muted">${e0[r]}</span></summary>
    <div class="pair">
      ${W(`Style`,r,Object.entries(e0),e=>e?i({style:e}):t())}
      ${e?a(`Time (s)`,`duration_s`,{min:0,max:60,fractions:!0}):v}
      ${e&&n&&r!==`all`?g`<div class="whole">
              ${G(`Segment by segment`,!!e.by_segment,e=>i({by_segment:e||void 0}))}
            </div>`:v}
    </div>
  </details>`}var n0={min:1,max:65535},r0={min:1,max:1e8},i0=[[`3`,`RGB`],[`4`,`RGBW`],[`5`,`RGB and two whites`]],a0=[[`ddp`,`DDP`],[`e131`,`E1.31 (sACN)`],[`artnet`,`Art-Net`]],o0={port:void 0,universe:void 0,universe_channels:void 0,multicast:void 0};function s0(e,t,n){let r=t.protocol??`ddp`,i={...e.choices.stream_defaults,port:e.choices.stream_ports[r],universe:+(r===`e131`),universe_channels:t.untyped_channels===4?512:510},a=e=>n(O(t,e)),o=hl(t,i,a),s=hl(t,t.first_channel?{}:i,e=>a({first_pixel:void 0,first_channel:void 0,...e}));return g`<div class="pair">
    <div class="whole">
      ${W(`Protocol`,r,a0,e=>a({...o0,protocol:e===`ddp`?void 0:e}))}
    </div>
    ${o(`Listen on port`,`port`,n0)}
    ${o(`Timeout (s)`,`timeout_s`,{min:.1,max:3600,fractions:!0})}
    ${r===`ddp`?v:[o(`From universe`,`universe`,{min:i.universe,max:63999}),o(`Channels in a universe`,`universe_channels`,{min:6,max:512})]}
    ${s(`From pixel`,`first_pixel`,r0)}
    ${s(`Or from channel`,`first_channel`,{min:1,max:5e8})}
    <div class="whole stack">
      ${W(r===`ddp`?`Pixels from xLights or Falcon Player are`:`Pixels are`,String(t.untyped_channels??3),i0,e=>a({untyped_channels:e===`3`?void 0:Number(e)}))}
      ${G(`Apply the strip's colour balance`,!!t.apply_balance,e=>a({apply_balance:e||void 0}))}
      ${r===`e131`?G(`Also hear multicast`,!!t.multicast,e=>a({multicast:e||void 0})):v}
    </div>
  </div>`}function c0(e,t,n){return g`<details>
    <summary>Receive a stream<span class="muted">${t?`On`:`Off`}</span></summary>
    <div class="stack">
      ${H(`Allowed senders`,t?.senders.join(`, `)??``,e=>{let r=d1(e);n(r.length?{...t,senders:r}:void 0)},{placeholder:`None, so nothing listens`,hint:`Where LedFx, Hyperion or xLights runs: 192.168.1.20, or 192.168.1.0/24`})}
      ${t?s0(e,t,n):v}
      <small>
        A stream has no authentication or encryption, and a sender's address can be forged. Keep it
        to a network that you trust.
      </small>
    </div>
  </details>`}var l0=e=>e.split("`").map((e,t)=>t%2?g`<code>${e}</code>`:e),u0=e=>e.some(({fatal:e,strip_id:t})=>e&&t)?`bad`:`warn`;function d0(e,t){return e.length?g`<ul class="advice" aria-label="Problems">
    ${e.map(e=>{let n=e.strip_id&&t?.(e.strip_id),r=e.fatal?`cannot work yet`:`may flicker`,i=e.strip_id?`${n??`This strip`} ${r}.`:`No SPI bus.`;return g`<li class=${u0([e])}>
        <b>${i}</b> ${l0(e.advice.replace(/\.?$/,`.`))}
      </li>`})}
  </ul>`:v}var f0=[6,9,14,20,25,30,34,39],p0={data:`Data in`,clock:`Clock in`,ground:`Ground`};function m0(e){let t=t=>Math.abs(t-(e[0]?.pin??0)),n=f0.reduce((e,n)=>t(n)<t(e)?n:e),r=[...e,{signal:`ground`,pin:n,gpio:null}];return g`<div class="header" aria-hidden="true">${Array.from({length:40},(e,t)=>g`<i class="${r.find(({pin:e})=>e===t+1)?.signal??``} ${t%2?`even`:`odd`}"></i>`)}</div>
    <ul class="pins">
      ${r.map(({signal:e,pin:t,gpio:n})=>g`<li>
            <i class=${e}></i>${p0[e]??e} to
            <b>pin ${t}</b>${n===null?``:` (GPIO ${n})`}
          </li>`)}
    </ul>
    <small>The square is pin 1. Power the strip from its own supply, and join the grounds.</small>`}var h0=class extends B{constructor(...e){super(...e),this.advise=!0,this.turn=0}willUpdate(e){let{strips:t}=this.app.layout;(e.has(`strip`)||t!==this.strips)&&this.load(this.strip),this.strips=t}async load(e){let{app:t}=this,[n,r]=[++this.turn,{...o_(e),id:e.id||`this_new_strip`}],i=p1(t,e.output)?void 0:await t.api.wiring(r,s_(e,t.layout.strips)).catch(S);n===this.turn&&(this.answer=i)}render(){let{answer:e,strip:t}=this;if(!e)return v;if(typeof e==`string`)return g`<small class="error">${e}</small>`;let{pins:n,follows:r,note:i,wire_fps:a,most_pixels:o,problems:s}=e,c=a<10?a.toFixed(1):T(Math.floor(a));return g`${n.length?m0(n):v}
      ${r?g`<p>Wire its data in to the end of <b>${r}</b>.</p>`:v}
      <p>
        With ${E(t.pixels,`pixel`)}, the wire allows <b>${c} frames a second</b>.
        <span class=${t.pixels>o?`error`:``}>
          This output takes up to ${E(o,`pixel`)}.
        </span>
      </p>
      ${i?g`<small>${i}</small>`:v} ${this.advise?d0(s):v}`}};z([b({attribute:!1})],h0.prototype,`strip`,void 0),z([b({attribute:!1})],h0.prototype,`advise`,void 0),z([x()],h0.prototype,`answer`,void 0),h0=z([y(`ws28xx-wiring`)],h0);var g0={min:1500,max:1e4},_0={standard:`Standard`,long_one:`Long ones`,slow:`Slow`},ev=[[`restore`,`As it was`],[`off`,`Off`],[`on`,`On`]],tv=[[`hold`,`Stay lit`],[`dark`,`Go dark`]],nv={R:`Red`,G:`Green`,B:`Blue`,W:`White`,C:`Cold white`},rv={order:void 0,timing:void 0,clock_hz:void 0,invert:void 0};function iv(e,t,n=1){let r=e.trim().toUpperCase(),i=[t,n*t].includes(r.length)&&/^[RGBWC-]+$/.test(r);if(!r||i)return r||void 0;throw new C(`Must be ${t} letters out of R, G, B, W, C and - for not connected.${n>1?` With two chips to a pixel, give ${n*t}.`:``}`)}function av(e,{output:n},r){let i=f1(e,n)?.no_assistant;return i?g`<small>${i}</small>`:I(`Find the order and length for me`,r,{icon:t,kind:`accent`})}function ov(e,t,n){let r=e.choices.chips[t.chip],i=e.orderOf(t),a=hl(t,{...e.choices.strip_defaults,...r},n);return g`<details>
      <summary>Colour</summary>
      <div class="pair">
        ${i.includes(`W`)?a(i.includes(`C`)?`Warm white (K)`:`White (K)`,`warm_kelvin`,g0):v}
        ${i.includes(`C`)?a(`Cold white (K)`,`cold_kelvin`,g0):v}
        ${a(`Gamma`,`gamma`,{min:1,max:4,fractions:!0})}
        ${Object.entries(nv).filter(([e])=>i.includes(e)).map(([e,r])=>ml(`${r} balance`,t.balance?.[e],r=>n({balance:O(t.balance??{},{[e]:r})}),{min:.01,max:1,fractions:!0,placeholder:`1`}))}
      </div>
    </details>
    <details data-section="Power">
      <summary>Power</summary>
      <div class="pair">
        ${function(e,t,n){let r=e.layout.supplies?.map(({id:e,name:t})=>[e,t])??[],i=r.length?`None`:`None. Add one under Power`;return g`<div class="whole">
    ${W(`Shared supply`,t.supply??``,[[``,i],...r],e=>n({supply:e||void 0}))}
  </div>`}(e,t,n)}
        ${a(`Voltage (V)`,`volts`,{min:1,max:60,fractions:!0})}
        ${a(`Budget (mA)`,`max_milliamps`,{min:1,max:1e6,fractions:!0})}
        ${a(`Per channel (mA)`,`channel_milliamps`,{min:.1,max:1e4,fractions:!0})}
        ${a(`Per dark pixel (mA)`,`idle_milliamps`,{min:0,max:100,fractions:!0})}
        ${W(`At start-up`,t.on_start??`restore`,ev,e=>n({on_start:e===`restore`?void 0:e}))}
        ${W(`At shutdown`,t.on_stop??`hold`,tv,e=>n({on_stop:e===`hold`?void 0:e}))}
      </div>
    </details>
    <details>
      <summary>Timing</summary>
      <div class="pair">
        ${a(`Most frames a second`,`max_fps`,{min:1,max:1e3})}
        ${a(`Usual fade (s)`,`transition_s`,{min:0,max:60,fractions:!0})}
        ${r?.clocked?[a(`Clock (Hz)`,`clock_hz`,{min:5e4,max:25e6}),G(`Inverted`,!!t.invert,e=>n({invert:e||void 0}))]:W(`Pulses`,t.timing??`standard`,e.choices.timings.map(e=>[e,_0[e]??e]),e=>n({timing:e}))}
      </div>
    </details>`}function sv(e,t,n,r){let{chips:i,limits:a}=e.choices,o=h1(e,t),s=i[t.chip]?.order??``;return g`<div class="pair">
      ${H(`Name`,t.name,e=>n({name:mi(e)}))}
      ${W(`Chip`,t.chip,Object.entries(i).map(([e,t])=>[e,t?.name??e]),e=>n({...rv,chip:e}))}
    </div>
    ${W(`Output`,String(o.findIndex(({output:e})=>k(e,t.output))),o.map(({output:t,user:n},r)=>[String(r),m1(e,t)+(n?`, with ${n.name}`:``)]),e=>{let{output:r,user:i}=o[Number(e)]??{output:t.output};n({output:function(e,t,n){let r=e.output.type===`virtual`?i_(e):1,i=Math.max(r,n?i_(n)+n.pixels:1);return O(n?.output??t,{first_pixel:i>1?i:void 0})}(t,r,i)})})}
    ${_1(e,t.output,e=>n({output:e}))}
    <ws28xx-wiring class="inset stack" .app=${e} .strip=${t}></ws28xx-wiring>
    <div class="pair">
      ${U(`Pixels`,t.pixels,e=>n({pixels:e}),{min:1,max:a.pixels,hint:`One per chip, which may drive several LEDs`})}
      ${H(`Wire order`,t.order??``,e=>n({order:iv(e,s.length,i[t.chip]?.most_per_pixel)}),{placeholder:s,hint:`W is warm, C cold, - not connected`})}
    </div>
    ${av(e,t,r)}
    ${_1(e,t.output,e=>n({output:e}),!0)}
    ${ov(e,t,n)}
    ${t0(t.on_off,e=>n({on_off:e}),!0)}
    ${c0(e,t.stream,e=>n({stream:e}))}`}var cv=({segments:e})=>M(e.flatMap(({ranges:e})=>e)),lv=class extends pf{firstUpdated(){this.section===`assistant`&&!f1(this.app,this.item.output)?.no_assistant&&this.assist();let e=this.querySelector(`[data-section="${this.section??``}"]`);e&&(e.open=!0,requestAnimationFrame(()=>e.scrollIntoView({block:`nearest`})))}async assist(){let{app:e}=this,t=this.item,n=s_(t,e.layout.strips).filter(e=>i_(e)<i_(t));try{let r=await e.api.wiring({...o_(t),id:`probe`,pixels:1},n);e.update(()=>e.note=void 0),this.limit=r.most_pixels}catch(e){this.error=S(e)}}async apply(){let{app:e}=this,t=p1(e,this.item.output);if(t){tu(this)||(this.error=`Fill in ${D(t.label)}.`);return}let n=[...e.layout.strips,...e.editor.saved.layout.strips].map(({id:e})=>e),r={...this.item,id:this.item.id||to(this.item.name,n)},i=ho(e.layout,r);if(!await this.accepts(i,`strips`,`supplies`))return;let a=cv(i)<cv(e.layout);await h_(e,e=>ho(e,r))&&(this.close(),a&&e.tell(`Segments were cut back to the strip's new end. Undo restores them.`))}form(){let{app:e,item:t}=this;return g`<div class="stack body">
        ${sv(e,t,e=>this.change(e),()=>void this.assist())}
      </div>
      ${this.actions(`strip`,()=>this.apply())}`}assistant(e){let{app:t}=this,n=(e={})=>{this.limit=void 0,this.change(e)},r=t.note?.error?t.note.text:t.status?.strips[`+probe`]?.error;return g`<ws28xx-assistant
        class="stack body"
        .app=${t}
        .strip=${this.item}
        .limit=${e}
        .finish=${n}
      ></ws28xx-assistant>
      ${r?g`<p class="row end error" role="alert">${r}</p>`:v}`}follow(){let e=()=>{this.limit&&this.requestUpdate()};return[...super.follow(),this.app.statusChanged.listen(e)]}render(){let{limit:e,item:t}=this;return K(e?`Setup assistant`:t.id?`Edit strip`:`Add a strip`,this.close,e?this.assistant(e):this.form())}};z([b({attribute:!1})],lv.prototype,`section`,void 0),z([x()],lv.prototype,`limit`,void 0),lv=z([y(`ws28xx-strip-dialog`)],lv);function uv(e,t){switch(t.kind){case`strip`:return g`<ws28xx-strip-dialog
        .app=${e}
        .item=${t.item}
        .section=${t.section}
      ></ws28xx-strip-dialog>`;case`look`:return g`<ws28xx-look-dialog .app=${e} .item=${t.item}></ws28xx-look-dialog>`;case`palette`:return g`<ws28xx-palette-dialog .app=${e} .item=${t.item}></ws28xx-palette-dialog>`;case`playlist`:return g`<ws28xx-playlist-dialog
        .app=${e}
        .item=${t.item}
      ></ws28xx-playlist-dialog>`;case`scene`:return g`<ws28xx-scene-dialog .app=${e} .lights=${t.lights}></ws28xx-scene-dialog>`;case`supply`:return g`<ws28xx-supply-dialog .app=${e} .item=${t.item}></ws28xx-supply-dialog>`;case`wled`:return g`<ws28xx-wled-dialog
        .app=${e}
        .adopt=${!!t.adopt}
      ></ws28xx-wled-dialog>`}}function dv(e,t,n,r=!1){let{editor:i}=e,a=e.choices.limits.segments;if(e.layout.segments.length+n.length>a){e.tell(`That would make more than ${T(a)} segments, which is the limit.`,!0);return}let o=uo(e.layout,t.id,n,r),s={...i.draft.areas},c=i.areaOf(P(t.id));for(let t of o.segments)c&&!e.layout.segments.includes(t)&&(s[P(t.id)]=c);i.edit({layout:o,areas:s}),e.select({light:P(t.id)})}var fv=class extends B{constructor(...e){super(...e),this.parts=2}divideForm(){let{app:e,segment:t}=this,n=M(t.ranges);if(t.matrix||n<2)return v;let r=Math.min(this.parts,n);return g`<div class="pair action">
        ${U(`Equal parts`,r,e=>this.parts=e,{min:2,max:n})}
        ${I(`Divide`,()=>{tu(this)||dv(e,t,fo(t,r),!0)},{icon:a})}
      </div>
      <small>To split at one pixel, tap it on the map and choose Split here.</small>`}render(){let{app:e,segment:t}=this,n=e.layout.segments.filter(({id:e})=>e!==t.id);return g`${this.divideForm()}
    ${n.length?W(`Merge with`,``,[[``,`Choose a segment`],...n.map(({id:e,name:t})=>[e,t])],n=>h_(e,e=>po(e,t.id,n))):v}
    ${I(`Delete segment`,()=>h_(e,e=>oo(e,t.id)),{icon:o,kind:`danger`})}`}};z([b({attribute:!1})],fv.prototype,`segment`,void 0),z([x()],fv.prototype,`parts`,void 0),fv=z([y(`ws28xx-reshape`)],fv);function pv(e,t){let{light:n,edge:r}=e.selection,i=r?.index??0,a=t.ranges.length,o=t=>()=>e.select({light:n,edge:t,shown:!0});return[[`first`,`last`].map(e=>I(e===`first`?`First pixel`:`Last pixel`,o({index:i,end:e}),{pressed:r?.end===e})),a>1?I(`Range ${i+1}/${a}`,o({index:(i+1)%a,end:`last`})):v]}function mv(e,t){let{segment:n,selection:r}=e,i=n&&!n.matrix?function(e,t,n){let r=e.findIndex(e=>la(e,t,n)),i=e[r];return i?M(e.slice(0,r))+Math.abs(n-i.first):-1}(n.ranges,t.strip,t.last):0;return[I(r.adding?`Add range`:`New segment`,()=>u_(e,t),{icon:c}),n&&i>0?I(`Split here`,()=>dv(e,n,[i]),{icon:a}):v]}function hv(e){let{selection:t,segment:n}=e,{span:r,light:i,adding:a}=t;if(!t.shown)return v;let o=hs(t,n),s=e.layout.strips.find(({id:e})=>e===o?.strip);return g`<section class="dock" aria-label="On the strip">
    <p>
      <b>${(r&&`${s?.name??``} ${ma([r],r.strip)}`)??n?.name}</b>
      <span class="muted"
        >${a?`Drag over the pixels to add, on any strip`:`is lit on the strip`}</span
      >
    </p>
    <div class="row choices">
      ${r?mv(e,r):n&&!a?pv(e,n):v}
    </div>
    ${o?pc(o.last,t=>f_(e,t)):v}
    ${I(`Done`,()=>e.select({light:i}),{icon:`M21,7L9,19L3.5,13.5L4.91,12.09L9,16.17L19.59,5.59L21,7Z`,kind:`quiet done`})}
  </section>`}var gv=(e,t,n=v)=>g`<div class="notice ${e}" role=${e===`good`?`status`:`alert`}>
    <p>${t}</p>
    ${n}
  </div>`;function _v(e){let{lights:t}=e.editor.saved,n=e.renamed.filter(e=>t[e]?.entity_id!==t[e]?.id_from_name),r=t[n[0]??``];if(!r)return v;let i=n.length>1?`, and ${E(n.length-1,`other`)} likewise`:``;return gv(`good`,`Should ${r.entity_id??``} become ${r.id_from_name??``}${i}?`,[I(`Change entity ${i?`IDs`:`ID`}`,()=>m_(e,n)),I(`Keep ${i?`them`:`it`}`,()=>e.update(()=>e.renamed=[]),{kind:`quiet`})])}function ey(e){let{note:t,problem:r,editor:i,saving:a}=e,o=L(`Dismiss`,n,()=>e.update(()=>e.note=void 0));return[i.stale&&!a?function(e){let t=t=>()=>e.update(()=>{e.editor[t](),e.note=void 0});return gv(`warn`,`Someone saved a different layout while you were editing.`,[I(`Keep both sets of changes`,t(`combine`)),I(`Discard mine`,t(`discard`))])}(e):v,r?gv(`warn`,`This cannot be saved yet. ${gr(r)}`):v,_v(e),t?gv(t.error?`bad`:`good`,t.text,o):v]}var ty=({title:e,lines:t,action:n,answer:r})=>K(e,()=>r(!1),g`<div class="stack body">${t.map(e=>g`<p>${e}</p>`)}</div>
      <div class="row end">
        ${I(`Cancel`,()=>r(!1),{kind:`quiet`})}
        ${I(n,()=>r(!0),{kind:`danger`})}
      </div>`),ny=6e4;function ry(e,t){let n=URL.createObjectURL(e);Object.assign(document.createElement(`a`),{href:n,download:t}).click(),setTimeout(()=>URL.revokeObjectURL(n),ny)}async function iy(e){try{ry(await e.api.exportFile(),`ws28xx-layout.json`)}catch(t){e.tell(`Nothing was exported. ${S(t)}`,!0)}}async function ay(e,t){try{let n=await e.api.importFile(t);if(!await h_(e,()=>n))return;let{strips:r,segments:i}=n,a=`${E(r.length,`strip`)} and ${E(i.length,`segment`)}`;e.tell(`Imported ${a}. Nothing changes until you save.`)}catch(n){e.tell(`${t.name} was not imported. ${S(n)}`,!0)}}var oy=e=>I(`Import from WLED`,()=>e.open({kind:`wled`}),{icon:`M14,12L10,8V11H2V13H10V16M20,18V6C20,4.89 19.1,4 18,4H6A2,2 0 0,0 4,6V9H6V6H18V18H6V15H4V18A2,2 0 0,0 6,20H18A2,2 0 0,0 20,18Z`}),sy=e=>I(`Adopt a WLED`,()=>e.open({kind:`wled`,adopt:!0}),{icon:u}),cy=(e,t,n)=>{
/**
* @license
* Copyright 2017 Google LLC
* SPDX-License-Identifier: BSD-3-Clause
*/
let r=new Map;for(let i=t;i<=n;i++)r.set(e[i],i);return r},ly=mc(class extends hc{constructor(e){if(super(e),e.type!==R.CHILD)throw Error(`repeat() can only be used in text expressions`)}dt(e,t,n){let r;n===void 0?n=t:t!==void 0&&(r=t);let i=[],a=[],o=0;for(let t of e)i[o]=r?r(t,o):o,a[o]=n(t,o),o++;return{values:a,keys:i}}render(e,t,n){return this.dt(e,t,n).values}update(e,[t,n,r]){let i=ol(e),{values:a,keys:o}=this.dt(t,n,r);if(!Array.isArray(i))return this.ut=o,a;let s=this.ut??=[],c=[],l,u,d=0,f=i.length-1,p=0,m=a.length-1;for(;d<=f&&p<=m;)if(i[d]===null)d++;else if(i[f]===null)f--;else if(s[d]===o[p])c[p]=rl(i[d],a[p]),d++,p++;else if(s[f]===o[m])c[m]=rl(i[f],a[m]),f--,m--;else if(s[d]===o[m])c[m]=rl(i[d],a[m]),nl(e,c[m+1],i[d]),d++,m--;else if(s[f]===o[p])c[p]=rl(i[f],a[p]),nl(e,i[d],i[f]),f--,p++;else if(l===void 0&&(l=cy(o,p,m),u=cy(s,d,f)),l.has(s[d])){if(l.has(s[f])){let t=u.get(o[p]),n=t===void 0?null:i[t];if(n===null){let t=nl(e,i[d]);rl(t,a[p]),c[p]=t}else c[p]=rl(n,a[p]),nl(e,i[d],n),i[t]=null;p++}else sl(i[f]),f--}else sl(i[d]),d++;for(;p<=m;){let t=nl(e,c[m+1]);rl(t,a[p]),c[p++]=t}for(;d<=f;){let e=i[d++];e!==null&&sl(e)}return this.ut=o,al(e,c),_}});function uy(e,t){let n=(n,r,i,a=i)=>{let o=cf(e.layout,n,t);return I(v,()=>e.edit(function(e,t,n){let r=t=>e[t]?.filter(e=>!of(e,n))??[],i={favorites:r(`favorites`),hidden:r(`hidden`)};return cf(e,t,n)||i[t].push(n),O(e,{favorites:sf(i.favorites),hidden:sf(i.hidden)})}(e.layout,n,t)),{icon:o?a:i,kind:`round`,label:r,pressed:o})};return g`<div class="marks">
    ${n(`hidden`,`Hide ${t}`,`M2,5.27L3.28,4L20,20.72L18.73,22L15.65,18.92C14.5,19.3 13.28,19.5 12,19.5C7,19.5 2.73,16.39 1,12C1.69,10.24 2.79,8.69 4.19,7.46L2,5.27M12,9A3,3 0 0,1 15,12C15,12.35 14.94,12.69 14.83,13L11,9.17C11.31,9.06 11.65,9 12,9M12,4.5C17,4.5 21.27,7.61 23,12C22.18,14.08 20.79,15.88 19,17.19L17.58,15.76C18.94,14.82 20.06,13.54 20.82,12C19.17,8.64 15.76,6.5 12,6.5C10.91,6.5 9.84,6.68 8.84,7L7.3,5.47C8.74,4.85 10.33,4.5 12,4.5M3.18,12C4.83,15.36 8.24,17.5 12,17.5C12.69,17.5 13.37,17.43 14,17.29L11.72,15C10.29,14.85 9.15,13.71 9,12.28L5.6,8.87C4.61,9.72 3.78,10.78 3.18,12Z`)}
    ${n(`favorites`,`Favourite: ${t}`,`M12,15.39L8.24,17.66L9.23,13.38L5.91,10.5L10.29,10.13L12,6.09L13.71,10.13L18.09,10.5L14.77,13.38L15.76,17.66M22,9.24L14.81,8.63L12,2L9.19,8.63L2,9.24L7.45,13.97L5.82,21L12,17.27L18.18,21L16.54,13.97L22,9.24Z`,`M12,17.27L18.18,21L16.54,13.97L22,9.24L14.81,8.62L12,2L9.19,8.62L2,9.24L7.45,13.97L5.82,21L12,17.27Z`)}
  </div>`}function dy(e,t,n,r,i,a){let o=a?void 0:e.effectNamed(n.effect),c=cf(e.layout,`hidden`,n.name),l=t&&o&&ag(e,t.key,o),u=t&&e.stateOf(t.key)?.attributes.effect===n.name;return g`<li class="tile ${u?`playing`:``} ${c?`unlisted`:``}">
    <button class="face" aria-label="Open ${n.name}" @click=${i}>
      ${ip(e,n,`small`)}<b>${n.name}</b>
    </button>
    ${uy(e,n.name)}
    <small>${c?`Hidden from the lights' lists`:l?`Needs ${l}`:r}</small>
    ${t&&!l?I(v,()=>{let t=a?a():sg(e,n);t&&e.tell(t,!0)},{icon:s,kind:`round play`,label:`Try ${n.name} on ${t.name}`,pressed:u}):v}
  </li>`}function fy(e,t,n){let{name:r,entries:i,shuffle:a}=n;return dy(e,t,{..._d(e.layout,i[0]?.effect??``),name:r},`${E(i.length,`effect`)}${a?`, shuffled`:``}`,()=>e.open({kind:`playlist`,item:n}),()=>{if(!e.editor.saved.layout.playlists?.some(e=>k(e,n)))return`Save first: the lights do not have ${r} as it is now.`;e.callLight([`light.turn_on`,{entity_id:e.stateOf(t?.key??``)?.entity_id,effect:r}])})}function py(e,t,n){return dy(e,t,{id:``,name:n.name,effect:n.name},n.description,()=>op(e,sp(n)))}function my(e,t,n){return dy(e,t,n,[n.effect,n.palette].filter(Boolean).join(` · `),()=>e.open({kind:`look`,item:n}))}function hy(e,t){let{id:n,name:r,stops:i}=t;return g`<li class="tile">
    <button class="face" aria-label="${n?`Edit`:`Copy`} the palette ${r}" @click=${()=>n?e.open({kind:`palette`,item:{...t,id:n}}):lp(e,`My ${r.toLowerCase()}`,i)}>
      ${eh(e,r)}<b>${r}</b>
    </button>
  </li>`}var[gy,_y,e2]=[`All`,`Mine`,`Palettes`],t2=[[`favorites`,`Favourites`,`Tap the star of an effect. Favourites come first in a light's list, and are on its card.`],[`hidden`,`Hidden effects`,`Tap the eye of an effect to take it off the lights' lists. Automations can still call it.`]],n2={calm:`Calm`,moving:`Moving`,festive:`Festive`,music:`Music`,matrix:`Matrix`,sign:`Signs`,space:`In space`,white:`White`,useful:`Useful`},r2=[{position:0,color:`#ff5a00`},{position:100,color:`#7800ff`}],i2=class extends B{constructor(...e){super(...e),this.search=``,this.filter=gy}shelves(){let{app:e,search:t}=this,{looks:n=[],palettes:r=[],playlists:i=[]}=e.layout,a=ig(e),o=t2.find(([,e])=>e===this.filter);return o?[this.markedShelf(...o)]:[{title:`My looks`,filters:[_y],tiles:n.filter(e=>af(t,e.name,e.effect,e.palette)).map(t=>[t.id,my(e,a,t)]),empty:`Open an effect, tune it and name it. Scenes, automations and voices can then call it.`},{title:`Playlists`,filters:[_y],tiles:i.filter(({name:e})=>af(t,e)).map(t=>[t.id,fy(e,a,t)]),empty:`Effects and looks that take turns.`,action:I(`New playlist`,()=>cp(e),{icon:c,kind:`quiet`})},...Object.entries(n2).map(([n,r])=>({title:r,filters:[r],tiles:e.choices.effects.filter(e=>e.kind===n&&af(t,e.name,e.description,r)).map(t=>[t.name,py(e,a,t)])})),{title:`My palettes`,filters:[_y,e2],kind:`small`,tiles:r.filter(({name:e})=>af(t,e)).map(t=>[t.id,hy(e,t)]),empty:`Start afresh, or open a built-in palette to make a copy of it.`,action:I(`New palette`,()=>lp(e,`My palette`,r2),{icon:c,kind:`quiet`})},{title:`Built-in palettes`,filters:[e2],kind:`small`,tiles:e.choices.palettes.filter(({name:n})=>af(t,n)&&!ef(e.layout,n)).map(t=>[t.name,hy(e,t)])}]}markedShelf(e,t,n){let{app:r,search:i}=this,a=ig(r),o=(t=[])=>t.filter(({name:t})=>cf(r.layout,e,t)&&af(i,t)),s=[...o(r.layout.playlists).map(e=>[e.id,fy(r,a,e)]),...o(r.layout.looks).map(e=>[e.id,my(r,a,e)]),...o(r.choices.effects).map(e=>[e.name,py(r,a,e)])];return{title:t,filters:[t],tiles:s,empty:n}}shelf({title:e,tiles:t,kind:n=``,empty:r,action:i}){return g`<section class="shelf" aria-label=${e}>
      <div class="heading">
        <h2>${e}</h2>
        ${i}
      </div>
      ${t.length?g`<ul class="tiles ${n}">
              ${ly(t,([e])=>e,([,e])=>e)}
            </ul>`:g`<p class="muted">${r}</p>`}
    </section>`}narrow(e){Object.assign(this,e),this.closest(`main`)?.scrollTo(0,0)}render(){let{app:e,filter:t}=this,n=this.search.trim(),r=this.shelves().filter(e=>t===gy||e.filters.includes(t)).filter(e=>e.tiles.length||e.empty&&!n);return g`<div class="finder">
        ${gl(`Search`,e=>this.narrow({search:e}))}
        <div class="filters" role="group" aria-label="Show">
          ${[gy,_y,`Favourites`,...Object.values(n2),e2,...e.layout.hidden?[`Hidden effects`]:[]].map(e=>I(e,()=>this.narrow({filter:e}),{pressed:e===t}))}
        </div>
        ${cg(e)}
      </div>
      <div class="gallery">
        ${ly(r,({title:e})=>e,e=>this.shelf(e))}
        ${r.length?v:g`<p class="muted" role="status">
                Nothing ${t===gy?``:`under ${t}`} matches ${D(n)}.
              </p>`}
      </div>`}};z([x()],i2.prototype,`search`,void 0),z([x()],i2.prototype,`filter`,void 0),i2=z([y(`ws28xx-looks-view`)],i2);var a2=1e3/30,o2=1e3,s2=e=>new Promise(t=>setTimeout(t,e));function c2(e,t,n=()=>a2){let r=new AbortController,i=async()=>{let i=performance.now(),o=await e().catch(()=>void 0);r.signal.aborted||(o&&t(o),await s2(o?n()-8-(performance.now()-i):o2),a())},a=()=>requestAnimationFrame(()=>{r.signal.aborted||(document.hidden?setTimeout(a,o2):i())});return a(),()=>r.abort()}var l2=class extends ul{render(){let e=this.app.status?.sound.error;return e?gv(`warn`,`Music effects have no sound. ${e}`):v}};l2=z([y(`ws28xx-sound-notice`)],l2);var Z=(e,t=``,n)=>g`<span class="pill ${t}" title=${n??v}>${e}</span>`,u2=class extends ul{constructor(...e){super(...e),this.light=``}render(){return this.app.status?.live.includes(this.light)?Z(`Live`,`dot live`,`A DDP stream is arriving`):v}};z([b()],u2.prototype,`light`,void 0),u2=z([y(`ws28xx-live`)],u2);var d2=(e,t)=>g`<ws28xx-live .app=${e} .light=${t}></ws28xx-live>`,f2=65536;function p2(e,t=1/0){let{grouping:n=1,spacing:r=0,offset:i=0}=e,a=M(e.ranges),o=n+r,s=Math.ceil(Math.ceil(a/o)/(e.mirror?2:1)),c=t=>{let r=Math.floor(t/o);return t%o>=n||r>=s?-1:e.reverse?s-1-r:r};return Array.from({length:Math.min(a,t)},(t,n)=>{let r=((n-i)%a+a)%a;return Math.max(c(r),e.mirror?c(a-1-r):-1)})}function m2(e){let{width:t,height:n,start:r=`top_left`}=e,i=e.direction===`columns`,a=i?n:t,o=new Set(e.gaps);return Array.from({length:t*n},(o,s)=>{let c=Math.floor(s/a),l=e.serpentine&&c%2?a-1-s%a:s%a,[u,d]=i?[c,l]:[l,c];return(r.startsWith(`bottom`)?n-1-d:d)*t+(r.endsWith(`right`)?t-1-u:u)}).filter(e=>!o.has(e+1))}var h2=({width:e,height:t,gaps:n=[]})=>e*t-n.length;function g2(e){let t=Math.floor(Math.sqrt(e));for(;e%t;)t--;return{width:e/t,height:t}}var _2=e=>e.flatMap(e=>Array.from({length:sa(e)},(t,n)=>({strip:e.strip,pixel:e.first+n*ca(e)}))),e4=200,t4=22,n4=1024,r4=class extends B{constructor(...e){super(...e),this.spots=[]}follow(){return[this.app.framed.listen(()=>this.paint())]}willUpdate(e){let{matrix:t,ranges:n}=this.segment;if(!e.has(`segment`)||!t)return;let r=_2(n);this.spots=m2(t).flatMap((e,t)=>{let n=r[t];return n?{cell:e,...n}:[]})}updated(){this.paint()}paint(){let e=this.querySelector(`canvas`);e&&tp(e,this.spots,this.app.pictures)}tap(e,{width:t,height:n}){let r=e.currentTarget.getBoundingClientRect(),i=(e,t)=>w(Math.floor(e*t),0,t-1),a=i((e.clientY-r.top)/r.height,n);this.toggleGap?.(a*t+i((e.clientX-r.left)/r.width,t)+1)}wire({width:e,height:t}){let n=this.spots.map(({cell:t})=>[t%e+.5,Math.floor(t/e)+.5]),[r=0,i=0]=n[0]??[];return g`<svg viewBox="0 0 ${e} ${t}">
      <polyline points=${n.join(` `)}></polyline>
      <circle cx=${r} cy=${i} r="0.42"></circle>
    </svg>`}render(){let{matrix:e,name:t}=this.segment;if(!e)return v;let{width:n,height:r}=e;return g`<div
      class="matrix"
      role="img"
      aria-label="${t} as a grid of ${n} by ${r}"
      style=${J({maxWidth:`${n*Math.min(t4,e4/r)}px`,aspectRatio:`${n} / ${r}`,"--tile":`${100/n}% ${100/r}%`})}
      @click=${t=>this.tap(t,e)}
    >
      <canvas width=${n} height=${r}></canvas>
      ${this.toggleGap&&n*r<=n4?this.wire(e):v}
    </div>`}};z([b({attribute:!1})],r4.prototype,`segment`,void 0),z([b({attribute:!1})],r4.prototype,`toggleGap`,void 0),r4=z([y(`ws28xx-matrix`)],r4);var i4=60,a4={reverse:void 0,mirror:void 0,grouping:void 0,spacing:void 0,offset:void 0},o4=[[`top_left`,`Top left`],[`top_right`,`Top right`],[`bottom_left`,`Bottom left`],[`bottom_right`,`Bottom right`]],s4=[[`rows`,`Rows`],[`columns`,`Columns`]];function c4(e,t){let n=p2(e,i4),[r,i]=[Math.min(...n.filter(e=>e>=0)),Math.max(...n)],a=e=>`hsl(${270*(e-r)/(i-r||1)} 85% 58%)`,o=(n,r,i,a=i)=>U(n,e[r]??i,e=>t({[r]:e===i?void 0:e}),{min:a,max:f2});return g`<div class="pair">
      ${G(`Reverse`,!!e.reverse,e=>t({reverse:e||void 0}))}
      ${G(`Mirror`,!!e.mirror,e=>t({mirror:e||void 0}))}
    </div>
    <div class="trio">
      ${o(`Grouping`,`grouping`,1)} ${o(`Spacing`,`spacing`,0)}
      ${o(`Offset`,`offset`,0,-f2)}
    </div>
    <div class="sample" aria-hidden="true">
      ${n.map(e=>g`<i style=${J({background:e<0?null:a(e)})}></i>`)}
    </div>
    <small>How a rainbow would lie on the first ${E(n.length,`pixel`)}.</small>`}function l4(e,t,n,r){let{width:i,height:a,gaps:o=[]}=n,s=M(t.ranges),c=e=>r({matrix:O(n,e)}),l=e=>c({gaps:e.length?[...new Set(e)].sort((e,t)=>e-t):void 0}),u=e=>(e.match(/[^\s,;]+/g)??[]).map(e=>pi(e,{min:1,max:i*a})),d=(e,t,r)=>U(e,n[t],e=>{let i=(s+o.length)/e,a=Number.isInteger(i)?i:n[r];if(e*a>65536)throw new C(`A matrix can have ${T(f2)} cells at most.`);c({[t]:e,[r]:a})},{min:1,max:f2});return g`<div class="pair">
      ${d(`Width`,`width`,`height`)} ${d(`Height`,`height`,`width`)}
      ${W(`Start corner`,n.start??`top_left`,o4,e=>c({start:e}))}
      ${W(`Wired in`,n.direction??`rows`,s4,e=>c({direction:e}))}
    </div>
    ${G(`Serpentine`,!!n.serpentine,e=>c({serpentine:e||void 0}))}
    <div class="stage">
      <ws28xx-matrix .app=${e} .segment=${t} .toggleGap=${e=>l(o.includes(e)?o.filter(t=>t!==e):[...o,e])}></ws28xx-matrix>
    </div>
    ${h2(n)===s?v:g`<small class="error">
            This grid needs ${E(h2(n),`pixel`)}, and the segment has
            ${T(s)}.
          </small>`}
    ${H(`Gaps`,o.join(`, `),e=>l(u(e)),{hint:`Cells with no pixel, counted row by row from the top left. Or tap them above.`})}`}function u4(e,t,n){let{matrix:r}=t;return[G(`Matrix`,!!r,e=>n({...a4,matrix:e?g2(M(t.ranges)):void 0})),r?l4(e,t,r,n):c4(t,n),G(`Add to the light under it`,t.blend===`add`,e=>n({blend:e?`add`:void 0}))]}function d4(e,t){let{editor:n}=e,r=Object.values(e.api.hass.areas).sort((e,t)=>e.name.localeCompare(t.name));return W(`Area`,n.areaOf(t)??``,[[``,`No area`],...r.map(({area_id:e,name:t})=>[e,t])],r=>e.update(()=>n.edit({areas:{...n.draft.areas,[t]:r||null}})))}function f4(e,t,n){let r=t=>e.edit(ao(e.layout,n.id,t)),{strips:i}=e.layout,a=n.ranges[0]?.strip??``,o=i.find(({id:e})=>e!==a),s=o?`, ${o.id}: 1-10`:``;return g`<div class="pair">
      ${H(`Name`,n.name,e=>r({name:mi(e)}))}
      ${d4(e,t)}
    </div>
    ${H(`Pixels on ${i.find(({id:e})=>e===a)?.name??a}`,ma(n.ranges,a),t=>{r({ranges:pa(t,a,i)}),c_(e,n.id)},{hint:`${E(M(n.ranges),`pixel`)}. Write like 1-30, 90-61${s}`})}
    <div class="row">
      ${I(`Adjust edges`,()=>c_(e,n.id),{icon:`M4,9C5.31,9 6.42,9.83 6.83,11H17.17C17.58,9.83 18.69,9 20,9A3,3 0 0,1 23,12A3,3 0 0,1 20,15C18.69,15 17.58,14.17 17.17,13H6.83C6.42,14.17 5.31,15 4,15A3,3 0 0,1 1,12A3,3 0 0,1 4,9Z`})}
      ${I(`Add a range`,()=>e.select({light:t,adding:!0,shown:!0}),{icon:c,pressed:!!e.selection.adding})}
    </div>
    <details>
      <summary>Split, merge or delete</summary>
      <ws28xx-reshape class="stack" .app=${e} .segment=${n}></ws28xx-reshape>
    </details>
    <details>
      <summary>Pattern and matrix</summary>
      <div class="stack">${u4(e,n,r)}</div>
    </details>
    ${t0(n.on_off,e=>r({on_off:e}))}
    ${c0(e,n.stream,e=>r({stream:e}))}`}function p4(e){let{segment:r}=e,i=e.selection.light;if(!i)return v;let a=F(e.layout).get(i)??``;return g`<section class="card padded stack" aria-label="Selected light">
    <div class="heading">
      ${r?g`<span class="tag" style=${J({background:cr(r.id)})}></span>`:v}
      <h2>${a}<small>${e.stateOf(i)?.entity_id??`Not saved yet`}</small></h2>
      ${d2(e,i)} ${eg(e,i,a)}
      ${L(`Deselect`,n,()=>e.select({}))}
    </div>
    ${r?f4(e,i,r):function(e,n){let r=e.layout.strips.find(({id:e})=>N(e)===n);return g`<div class="pair action">
    ${d4(e,n)} ${I(`Setup assistant`,()=>e.open(r&&{kind:`strip`,item:r,section:`assistant`}),{icon:t})}
  </div>`}(e,i)}
    <details class="try" open>
      <summary>Try it</summary>
      <div class="stack">${rg(e,i)}</div>
    </details>
  </section>`}function m4(e,t,n){let r=[];return t.forEach((t,i)=>{if(!n(t))return;let a=r.at(-1);a?.last===i?a.last++:r.push({strip:e.id,first:i+1,last:i+1})}),r}function h4(e,t){let n=new Int32Array(e.pixels),r=new Uint8Array(e.pixels),i=[],a=1;for(let o of t)o.ranges.forEach((t,s)=>{if(t.strip!==e.id)return;let c=r.subarray(A(t)-1,j(t)).reduce((e,t)=>e|t,0),l=0;for(;l<3&&c&1<<l;)l++;for(let e=A(t)-1;e<j(t);e++)n[e]=(n[e]??0)+1,r[e]=(r[e]??0)|1<<l;a=Math.max(a,l+1),i.push({segment:o,index:s,range:t,lane:l})});let o=m4(e,n,e=>e===0);return{bars:i,lanes:a,unclaimed:o,overlaps:m4(e,n,e=>e>1)}}var g4=6,_4=8;function e3(t,n,r){let{id:i,name:a,ranges:o}=n,{strips:s,segments:c}=t.layout,l=P(i),u=t.selection.light===l,d=s.find(e=>e.id===o[0]?.strip),f=t.api.hass.areas[t.editor.areaOf(l)??``]?.name,p=(e,n,r)=>L(e,n,()=>t.edit(function(e,t,n){let r=e.segments.filter(e=>e.id!==t),i=e.segments.filter(e=>e.id===t);return r.splice(w(n,0,r.length),0,...i),{...e,segments:r}}(t.layout,i,r)),!c[r]),m=ma(o.slice(0,g4),d?.id??``);return g`<li class=${u?`selected`:``}>
    <button class="entry" aria-pressed=${u} @click=${()=>t.select({light:l})}>
      <span class="tag" style=${J({background:cr(i)})}></span>
      <span><b>${a}</b> <small>${d?.name} ${m}${f?` · ${f}`:``}</small></span>
    </button>
    ${n.stream?d2(t,l):v}
    ${u?[p(`Move earlier`,e,r-1),p(`Move later`,`M11,4H13V16L18.5,10.5L19.92,11.92L12,19.84L4.08,11.92L5.5,10.5L11,16V4Z`,r+1)]:v}
    ${eg(t,l,a)}
  </li>`}function t3(e,t,n){let{strips:r,segments:i}=e.layout,a=i.length>=_4,o=a?t:``,s=[...i.entries()].filter(([,{id:t,name:n,ranges:i}])=>af(o,n,r.find(e=>e.id===i[0]?.strip)?.name,e.api.hass.areas[e.editor.areaOf(P(t))??``]?.name));return g`<section class="card padded stack" aria-label="Segments">
    <div class="heading">
      <h2>Segments</h2>
      ${I(`Add segment`,()=>function(e){let{strips:t,segments:n}=e.layout,[r]=t.flatMap(e=>h4(e,n).unclaimed),i=r??(t[0]&&{strip:t[0].id,first:1,last:t[0].pixels});i&&u_(e,i,!1)}(e),{icon:c,kind:`quiet`})}
    </div>
    <p class="muted">
      Drag across a strip's pixels to make a segment. Each becomes a light of its own.
      ${i.length>1?`Where they overlap, the later one is on top.`:v}
    </p>
    ${a?gl(`Search segments`,n):v}
    ${o&&!s.length?g`<p class="muted" role="status">No segment, strip or area matches ${D(o)}.</p>`:v}
    <ul class="entries">
      ${ly(s,([,{id:e}])=>e,([t,n])=>e3(e,n,t))}
    </ul>
  </section>`}var n3=3,r3=`Fades keep their time, but motion is less smooth. Run fewer effects, or lower the frame rates.`,i3=class extends ul{constructor(...e){super(...e),this.stripId=``,this.detailed=!1}render(){let{status:e,editor:t}=this.app;if(!t.saved.layout.strips.some(({id:e})=>e===this.stripId))return Z(`Not saved yet`);if(e?.engine_running===!1)return Z(`The engine is restarting`,`dot bad`);let n=e?.strips[this.stripId];if(!n)return Z(`Waiting`,`dot`);if(n.error)return Z(`Output failed: ${n.error}`,`dot bad`);if(!n.powered)return Z(`Supply off`,`dot`);let r=`${Math.round(n.fps)} fps`;return[d2(this.app,N(this.stripId)),n.overloaded?Z(`${r}: the processor cannot keep up`,`dot warn`,r3):Z(n.fps<n3?`Steady`:r,`dot good`),Z(fi(n.milliamps),``,`Estimated current`),n.limited?Z(`Power limited`,`dot warn`,`Dimmed to the current limit`):v,this.detailed?Z(E(n.late_frames,`late frame`)):v]}};z([b()],i3.prototype,`stripId`,void 0),z([b({type:Boolean})],i3.prototype,`detailed`,void 0),i3=z([y(`ws28xx-health`)],i3);var a3=class extends B{constructor(...e){super(...e),this.measuring=!1,this.check=us(async e=>{this.measuring=e,this.checks=await this.app.api.checks(e).catch(S),this.measuring=!1})}willUpdate(){let{revision:e}=this.app.editor.saved;e!==this.revision&&this.check(!1),this.revision=e}findings({problems:e}){let{strips:t}=this.app.editor.saved.layout;return d0(e,e=>t.find(t=>t.id===e)?.name)}bitTimes({bit_times:e}){let t=e=>this.measuring?`measuring…`:e??`not measured yet. Check again to do that`;return Object.entries(e).map(([e,n])=>g`<p class="muted">A bit on ${e}: ${t(n)}</p>`)}render(){let{checks:e}=this,t=typeof e==`object`?e:void 0,n=t?.problems??[],r=n.length?u0(n):`good`;return g`<section class="card padded stack" aria-label="Board">
      <div class="heading">
        <h2>
          Board<small
            >${t?`Running on ${t.model}, in ${t.install}`:e?`Not checked`:`Checking…`}</small
          >
        </h2>
        ${t?Z(n.length?E(n.length,`problem`):`No problems`,`dot ${r}`):v}
        ${L(`Check again`,`M17.65,6.35C16.2,4.9 14.21,4 12,4A8,8 0 0,0 4,12A8,8 0 0,0 12,20C15.73,20 18.84,17.45 19.73,14H17.65C16.83,16.33 14.61,18 12,18A6,6 0 0,1 6,12A6,6 0 0,1 12,6C13.66,6 15.14,6.69 16.22,7.78L13,11H20V4L17.65,6.35Z`,()=>this.check(!0))}
      </div>
      ${typeof e==`string`?g`<p class="error" role="alert">${e}</p>`:v}
      ${t&&[this.bitTimes(t),this.findings(t)]}
    </section>`}};z([x()],a3.prototype,`checks`,void 0),z([x()],a3.prototype,`measuring`,void 0),a3=z([y(`ws28xx-board`)],a3);var o3=`ws2811`;function s3(e){let{strips:t}=e.layout,n=h1(e).find(({output:t,user:n})=>!n&&f1(e,t)?.suggested);if(!n||!l_(e,`strips`))return;let{output:r}=n,i={id:``,name:no(`Strip`,t),chip:o3,pixels:60,output:r};e.open({kind:`strip`,item:i})}var c3=e=>I(`Add a strip`,()=>s3(e),{icon:c,kind:`primary`}),l3=e=>g`<section class="welcome stack">
    <div class="garland" aria-hidden="true">
      ${Array.from({length:10},(e,t)=>g`<i style="--hue: ${t*32}"></i>`)}
    </div>
    <h2>No strips yet</h2>
    <p class="muted">
      You only need to know the chip. You will be shown which pins to wire, and an assistant can
      find the colour order and the length. With no hardware, try a virtual strip.
    </p>
    <div class="row">${c3(e)} ${sy(e)} ${oy(e)}</div>
  </section>`;async function u3(e,{id:t,name:n}){await h_(e,e=>function(e,t){let n=e.strips.filter(e=>e.id!==t);return{...e,strips:n,segments:mo(e,t,0)}}(e,t))&&e.tell(`Removed ${n} and the segments on it. Undo restores them.`)}var d3=(e,t)=>e.editor.saved.layout.strips.some(e=>k(e,t)),f3=(e,t)=>g`<section class="card padded stack" aria-label=${t.name}>
    <div class="heading">
      <h2>
        ${t.name}
        <small>
          ${e.choices.chips[t.chip]?.name} · ${e.orderOf(t)} ·
          ${m1(e,t.output)}
        </small>
      </h2>
    </div>
    <ws28xx-health detailed .app=${e} .stripId=${t.id}></ws28xx-health>
    <ws28xx-wiring
      class="inset stack"
      .app=${e}
      .strip=${t}
      .advise=${!d3(e,t)}
    ></ws28xx-wiring>
    <div class="row">
      ${I(`Edit`,()=>e.open({kind:`strip`,item:t}),{icon:r})}
      ${I(`Remove`,()=>u3(e,t),{icon:o,kind:`danger`})}
    </div>
  </section>`,p3=[4,6,9,13,18,26,36],m3=6,h3=400;function g3(e,t){let n=t<500?5:3,r=p3.findLastIndex(r=>r<=18&&e*r<=n*t);return Math.max(r,0)}var _3=class{constructor(e,t,n,r){this.pixels=e;let i=p3[n]??13,a=Math.max(Math.floor(t/i),1),o=a>=40?10:a>=10?5:1;this.columns=e<=a?e:a-a%o,this.rows=Math.ceil(e/this.columns),this.cell=w(t/this.columns,1,1.5*i),this.lanesTop=18+Math.ceil(this.cell)+6,this.rowHeight=this.lanesTop+r*24+m3}place(e){let t=Math.floor((e-1)/this.columns);return{x:(e-1)%this.columns*this.cell,y:t*this.rowHeight}}pixelAt(e,t){let n=w(Math.floor(t/this.rowHeight),0,this.rows-1),r=w(Math.floor(e/this.cell),0,this.columns-1);return Math.min(n*this.columns+r+1,this.pixels)}pieces(e){let t=[];for(let n=A(e);n<=j(e);){let r=Math.min(Math.ceil(n/this.columns)*this.columns,j(e));t.push({...this.place(n),width:(r-n+1)*this.cell}),n=r+1}return t}ticks(){let e=Array.from({length:this.rows},(e,t)=>t*this.columns+1),t=[5,10,20,50].find(e=>e*this.cell>=70)??100;if(this.pixels/t>h3)return e;for(let n=t;n<=this.pixels;n+=t)this.place(n).x>=44&&e.push(n);return e}},e6={},t6=mc(class extends hc{constructor(){
/**
* @license
* Copyright 2018 Google LLC
* SPDX-License-Identifier: BSD-3-Clause
*/
super(...arguments),this.ot=e6}render(e,t){return t()}update(e,[t,n]){if(Array.isArray(t)){if(Array.isArray(this.ot)&&this.ot.length===t.length&&t.every((e,t)=>e===this.ot[t]))return _}else if(this.ot===t)return _;return this.ot=Array.isArray(t)?Array.from(t):t,this.render(t,n)}}),n6=5,r6=e=>e.target.closest(`[data-index]`)?.dataset??{};function i6(e){let{left:t,top:n}=e.currentTarget.getBoundingClientRect();return{x:e.clientX-t,y:e.clientY-n}}function a6({target:e,clientX:t,clientY:n}){let{left:r,right:i,top:a,bottom:o}=e.getBoundingClientRect();return r<=t&&t<=i&&a<=n&&n<=o}var o6=class{constructor(e){this.board=e,this.down=e=>{if(e.button||!e.isPrimary)return;let{x:t,y:n}=i6(e),r=a6(e)&&this.takeEdge(e)?this.edgeDrag(t,n):this.spanDrag(e,t,n);this.drag={pointer:e.pointerId,x:t,y:n,moved:!1,...r},e.currentTarget.setPointerCapture(e.pointerId)},this.move=e=>{let{drag:t}=this;if(t?.pointer!==e.pointerId)return;let{x:n,y:r}=i6(e);t.moved||=Math.hypot(n-t.x,r-t.y)>n6,t.moved&&t.move(n,r)},this.up=e=>{let{drag:t}=this;t?.pointer===e.pointerId&&(this.drag=void 0,e.type===`pointerup`?t.finish(e):t.moved&&this.board.app.select({light:this.board.app.selection.light}),this.board.app.update())},this.key=e=>{let{app:t,grid:n,stripId:r}=this.board,i=t.selection.span?.strip===r?t.selection.span:void 0,a={ArrowLeft:-1,ArrowRight:1,ArrowUp:-n.columns,ArrowDown:n.columns,PageUp:-10,PageDown:10,Home:-n.pixels,End:n.pixels}[e.key];if(e.key===`Escape`&&(this.drag=void 0),e.key===`Enter`&&i)u_(t,i);else if(!a||e.altKey)return;else if(this.takeEdge(e))f_(t,a);else{let t=w((i?.last??0)+a,1,n.pixels);this.pick(e.shiftKey?i?.first??1:t,t)}e.preventDefault()}}get dragging(){return!!this.drag}takeEdge(e){let{app:t}=this.board,{index:n,end:r}=r6(e);if(!r)return!1;let{light:i,edge:a,shown:o}=t.selection,s=a?.index===Number(n)&&a.end===r;return t.select({light:i,edge:s?a:{index:Number(n),end:r},shown:o}),!0}pick(e,t){let{app:n,stripId:r}=this.board,{light:i,adding:a}=n.selection;n.select({light:i,adding:a,span:{strip:r,first:e,last:t},shown:!0})}edgeDrag(e,t){let{app:n,grid:r}=this.board,i=r.place(hs(n.selection,n.segment)?.last??1),a=Symbol(),[o,s]=[i.x+r.cell/2-e,i.y+r.rowHeight/2-t];return{move:(e,t)=>d_(n,r.pixelAt(e+o,t+s),a),finish:()=>void 0}}spanDrag(e,t,n){let{app:r,grid:i,stripId:a}=this.board,{segment:o}=r6(e),s=i.pixelAt(t,n),c=s;return{move:(e,t)=>this.pick(s,c=i.pixelAt(e,t)),finish:({shiftKey:e})=>{let t={strip:a,first:s,last:c},n=e||r.selection.adding;if(s!==c)u_(r,t,n);else if(n)r.select({...r.selection,adding:n,span:t,shown:!0});else if(o)r.select({light:P(o)});else{let e=r.layout.segments.findLast(({ranges:e})=>e.some(e=>la(e,a,s)));r.select({light:e&&P(e.id),span:t,shown:!0})}}}}},s6=36,c6=28,l6=({x:e,y:t,width:n},r,i={})=>J({left:`${e}px`,top:`${t+r}px`,width:`${n}px`,...i}),u6=e=>ma([e],e.strip).replace(`-`,`–`),d6=e=>e.ticks().map(t=>{let n=e.place(t);return g`<span
      class="tick ${n.x?``:`start`}"
      style=${l6({...n,width:e.cell},0)}
      >${t}</span
    >`});function f6(e,{segment:t,index:n,range:r,lane:i},a){let o=ca(r)<0!=!!t.reverse,s=e.pieces(r),c=o?0:s.length-1;return s.map((s,l)=>g`<div
        class="bar ${a?`selected`:``} ${o?`back`:`on`}${l===c?`-end`:``}"
        data-segment=${t.id}
        data-index=${n}
        title="${t.name}: ${u6(r)}"
        style=${l6(s,e.lanesTop+i*24,{"--tag":cr(t.id)})}
      >
        ${s.width<s6?v:g`<b>${t.name}</b> ${u6(r)}`}
      </div>`)}var p6=(e,t,n)=>[t.unclaimed.map(t=>e.pieces(t).map(n=>g`<div
            class="bar unclaimed"
            title="Unclaimed: ${u6(t)}"
            style=${l6(n,e.lanesTop)}
          >
            ${n.width<72?v:`Unclaimed ${u6(t)}`}
          </div>`)),t.overlaps.map(t=>e.pieces(t).map(t=>g`<div class="overlap" style=${l6(t,e.lanesTop-5)}></div>`)),t.bars.map(t=>f6(e,t,t.segment.id===n))],m6=(e,t,n)=>e.pieces(t).map(e=>g`<div class=${n} style=${l6(e,18)}></div>`);function h6(e,t){return g`<div class="flag" style=${l6({...e.place(t),width:e.cell},-1)}><span>${t}</span></div>`}function g6(e,t,n,r,i){let{segment:a,index:o,range:s,lane:c}=t,{x:l,y:u}=e.place(s[n]),d=n===`last`==ca(s)>0,f=Math.min(c6,sa(s)*e.cell/2),p=r?c6-f:0,m={x:d?l+e.cell-f:l-p,y:u,width:f+p};return g`<div
    class="handle ${d?`right`:`left`} ${i?`active`:``}"
    role="slider"
    tabindex="0"
    aria-label="${n===`first`?`First`:`Last`} pixel of ${a.name}, range ${o+1}"
    aria-valuemin="1"
    aria-valuemax=${e.pixels}
    aria-valuenow=${s[n]}
    data-index=${o}
    data-end=${n}
    style=${l6(m,e.lanesTop+c*24,{"--outside":`${p}px`})}
  ></div>`}var _6=class extends B{constructor(...e){super(...e),this.zoom=0,this.width=0,this.lanes=1,this.gestures=new o6(this)}get stripId(){return this.strip.id}follow(){return[...super.follow(),this.app.framed.listen(()=>this.paint())]}willUpdate(){this.gestures.dragging||(this.lanes=this.coverage.lanes),this.grid=new _3(this.strip.pixels,this.width,this.zoom,this.lanes)}updated(){if(this.paint(),this.gestures.dragging)return;let e=this.tip;e!==this.shownTip&&this.querySelector(`.flag`)?.scrollIntoView({block:`nearest`}),this.shownTip=e}get tip(){let{selection:e,segment:t}=this.app,n=hs(e,t);return e.shown&&n?.strip===this.strip.id?n.last:void 0}paint(){let e=this.querySelector(`canvas`);e&&!this.isUpdatePending&&_f(e,this.strip.pixels,this.app.pictures.get(this.strip.id))}render(){let{grid:e,gestures:t,coverage:n,strip:r,tip:i}=this,{span:a,edge:o,adding:s,shown:c=!1}=this.app.selection,l=this.app.segment?.id,u=n.bars.filter(({segment:e})=>e.id===l),d=[r.pixels,e.columns,e.cell,e.rowHeight];return g`<div
      class="board"
      role="application"
      tabindex="0"
      aria-label="Pixels of ${r.name}"
      aria-description="Arrow keys move, Shift extends, Enter makes a segment."
      style=${J({width:`${e.columns*e.cell}px`,height:`${e.rows*e.rowHeight}px`,"--cell":`${e.cell}px`,"--row":`${e.rowHeight}px`,"--led-y":`${18+e.cell/2}px`})}
      @pointerdown=${t.down}
      @pointermove=${t.move}
      @pointerup=${t.up}
      @pointercancel=${t.up}
      @keydown=${t.key}
    >
      <canvas class="leds" width=${e.columns} height=${e.rows}></canvas>
      <div aria-hidden="true">
        ${t6(d,()=>d6(e))}
        ${t6([...d,n,l],()=>p6(e,n,l))}
        ${u.map(({range:t})=>m6(e,t,`outline`))}
        ${a?.strip===r.id?m6(e,a,`outline picked`):v}
        ${i?h6(e,i):v}
      </div>
      ${(s?[]:u).map(t=>[`first`,`last`].map(n=>g6(e,t,n,c,c&&o?.index===t.index&&o.end===n)))}
    </div>`}};z([b({attribute:!1})],_6.prototype,`strip`,void 0),z([b({attribute:!1})],_6.prototype,`coverage`,void 0),z([b({attribute:!1})],_6.prototype,`zoom`,void 0),z([b({attribute:!1})],_6.prototype,`width`,void 0),_6=z([y(`ws28xx-strip-map`)],_6);var eb=class extends B{constructor(...e){super(...e),this.folded=!1,this.width=0}follow(){return[...super.follow(),dl(this,e=>this.width=e-36)]}willUpdate(){let{layout:e}=this.app;e!==this.covered&&(this.coverage=h4(this.strip,e.segments)),this.covered=e}stage(e){let{app:t,strip:n,coverage:r,width:i}=this,[a,o]=[M(r.unclaimed),M(r.overlaps)],s=t.layout.segments.filter(e=>e.matrix&&e.ranges[0]?.strip===n.id);return g`<div class="stage">
      ${i>0?g`<ws28xx-strip-map
              .app=${t}
              .strip=${n}
              .coverage=${r}
              .zoom=${e}
              .width=${i}
            ></ws28xx-strip-map>`:v}
      ${s.map(e=>g`<ws28xx-matrix .app=${t} .segment=${e}></ws28xx-matrix>`)}
      <p class="legend">
        ${a?g`<span class="free">${T(a)} unclaimed</span>`:v}
        ${o?g`<span class="shared">${T(o)} overlapping</span>`:v}
        ${a||o?v:`Every pixel is in one segment`}
      </p>
    </div>`}render(){let{app:e,strip:t,width:n,folded:i}=this,a=N(t.id),o=this.zoom??g3(t.pixels,n),s=(e,n,r)=>L(`${e} ${t.name}`,n,()=>this.zoom=o+r,!p3[o+r]);return g`<section class="card strip" aria-label=${t.name}>
      <div class="strip-head">
        ${L(`${i?`Unfold`:`Fold`} ${t.name}`,i?`M8.59,16.58L13.17,12L8.59,7.41L10,6L16,12L10,18L8.59,16.58Z`:`M7.41,8.58L12,13.17L16.59,8.58L18,10L12,16L6,10L7.41,8.58Z`,()=>e.update(()=>e.folded.set(t.id,!i)))}
        <h2>
          ${I(t.name,()=>e.select({light:a}),{kind:`name`,pressed:e.selection.light===a})}
        </h2>
        <div class="facts">
          <span>${e.choices.chips[t.chip]?.name} · ${E(t.pixels,`pixel`)}</span>
          <ws28xx-health .app=${e} .stripId=${t.id}></ws28xx-health>
        </div>
        <div class="tools">
          ${i?v:s(`Zoom out of`,`M15.5,14H14.71L14.43,13.73C15.41,12.59 16,11.11 16,9.5A6.5,6.5 0 0,0 9.5,3A6.5,6.5 0 0,0 3,9.5A6.5,6.5 0 0,0 9.5,16C11.11,16 12.59,15.41 13.73,14.43L14,14.71V15.5L19,20.5L20.5,19L15.5,14M9.5,14C7,14 5,12 5,9.5C5,7 7,5 9.5,5C12,5 14,7 14,9.5C14,12 12,14 9.5,14M7,9H12V10H7V9Z`,-1)}
          ${i?v:s(`Zoom in on`,`M15.5,14L20.5,19L19,20.5L14,15.5V14.71L13.73,14.43C12.59,15.41 11.11,16 9.5,16A6.5,6.5 0 0,1 3,9.5A6.5,6.5 0 0,1 9.5,3A6.5,6.5 0 0,1 16,9.5C16,11.11 15.41,12.59 14.43,13.73L14.71,14H15.5M9.5,14C12,14 14,12 14,9.5C14,7 12,5 9.5,5C7,5 5,7 5,9.5C5,12 7,14 9.5,14M12,10H10V12H9V10H7V9H9V7H10V9H12V10Z`,1)}
          ${L(`Edit ${t.name}`,r,()=>e.open({kind:`strip`,item:t}))}
          ${eg(e,a,t.name)}
        </div>
      </div>
      ${i?v:this.stage(o)}
    </section>`}};z([b({attribute:!1})],eb.prototype,`strip`,void 0),z([b({attribute:!1})],eb.prototype,`folded`,void 0),z([x()],eb.prototype,`width`,void 0),z([x()],eb.prototype,`zoom`,void 0),eb=z([y(`ws28xx-strip-card`)],eb);var tb=860,nb=5,rb=class extends B{constructor(...e){super(...e),this.wide=window.innerWidth>=tb,this.search=``}follow(){let{app:e}=this;return[...super.follow(),dl(this,e=>this.wide=e>=tb),c2(e.api.frames,t=>e.showFrames(t))]}withinReach(e){let{app:t}=this,n=t.stateOf(e);if(!n||n.state===`unavailable`||t.selection.shown)return v;let{entity_id:r,attributes:i}=n,a=F(t.layout).get(e)??``;return g`<section class="reach" aria-label="Quick controls">
      ${ng(`${a} brightness`,i,e=>t.callLight([`light.turn_on`,{entity_id:r,...e}]))}
      ${eg(t,e,a)} ${L(`All controls of ${a}`,`M3,17V19H9V17H3M3,5V7H13V5H3M13,21V19H21V17H13V15H11V21H13M7,9V11H3V13H7V15H9V9H7M21,13V11H11V13H21M15,9H17V7H21V5H17V3H15V9Z`,()=>this.querySelector(`.try`)?.scrollIntoView({block:`start`}))}
    </section>`}render(){let{app:e,wide:t}=this,{strips:n}=e.layout;if(!n.length)return l3(e);let{light:r}=e.selection,i=ug(r,p4(e)),a=e.segment?N(e.segment.ranges[0]?.strip??``):r,o=r=>(a===N(r)&&!e.folded.has(r)&&e.folded.set(r,!1),e.folded.get(r)??(!t&&n.length>=nb)),s=t3(e,this.search,e=>this.search=e);return g`<div class="map ${t?`wide`:``}">
      <div class="column">
        <ws28xx-sound-notice .app=${e}></ws28xx-sound-notice>
        ${ly(n,({id:e})=>e,n=>g`<ws28xx-strip-card
                .app=${e}
                .strip=${n}
                .folded=${o(n.id)}
              ></ws28xx-strip-card>
              ${!t&&a===N(n.id)?i:v}`)}
      </div>
      <div class="column side">${t?i:v}${s}</div>
      ${!t&&r?this.withinReach(r):v}
    </div>`}};z([x()],rb.prototype,`wide`,void 0),z([x()],rb.prototype,`search`,void 0),rb=z([y(`ws28xx-map-view`)],rb);var ib=Array.from({length:16},()=>0),ab={sensitivity:void 0,delay_ms:void 0},ob=class extends B{follow(){let e=()=>{let{sensitivity:e=50,delay_ms:t=0}=this.app.layout.sound??{};return this.app.api.meter({sensitivity:e,delay_ms:t})},t=()=>this.heard?.state===`listening`?33:400;return[...super.follow(),c2(e,e=>this.heard=e,t)]}words(){let[e,t]=[this.app.layout.sound,this.app.editor.saved.layout.sound];if(!k({...e,...ab},{...t,...ab}))return[`Not saved`,`warn`,`Save, and the lights will use this source.`];let{state:n,error:r,meter:i}=this.heard??{};return n===`failed`?[`No sound`,`bad`,`${r??``} It is tried again by itself.`]:n===`listening`?i&&!i.quiet?[`Listening`,`good`,`The bar at the right marks each beat.`]:[`Quiet`,`good`,`The lights rest at a glow. ${t?.type===`sendspin`?`In Music Assistant, group LED strips with the player that is playing.`:`Play something, or raise the sensitivity.`}`]:[`Off`,``,`Sound is captured only while a light shows a music effect.`]}render(){let{bands:e=ib,level:t=0,beat:n=!1}=this.heard?.meter??{},[r,i,a]=this.words(),o=e=>`${100*e}%`;return g`<div class="stack">
      <div class="bands" role="img" aria-label="The sound, from bass to treble">
        ${e.map((e,t)=>g`<i style=${J({height:o(e),"--hue":18*t})}></i>`)}
        <i class="level ${n?`beat`:``}" style=${J({height:o(t)})}></i>
      </div>
      <p class="hearing" role="status">${Z(r,`dot ${i}`)} ${a}</p>
    </div>`}};z([x()],ob.prototype,`heard`,void 0),ob=z([y(`ws28xx-sound-meter`)],ob);var sb=[[``,`None`],[`sendspin`,`Music Assistant`],[`ffmpeg`,`A microphone or a stream`],[`wled_sync`,`WLED's audio sync`]],cb=(e,t,n)=>hl(e,{port:t},n)(`Port`,`port`,{min:1,max:65535});function lb(e,t){return e.type===`sendspin`?g`<div class="pair">
        ${H(`Music Assistant's address`,e.host??``,e=>t({host:e.trim()?u1(e):void 0}),{placeholder:`This machine`})}
        ${cb(e,8927,t)}
      </div>
      <small>
        It needs no microphone, and keeps time with the speakers. Once this is saved, LED strips is
        among Music Assistant's players. Group it with one that plays through Sendspin.
      </small>`:e.type===`ffmpeg`?H(`Microphone or stream`,e.input??``,e=>t({input:e.trim()||void 0}),{placeholder:`The default microphone`,hint:`A PulseAudio source's name, or an address with http://, https:// or rtsp://`}):g`<div class="pair">
      ${H(`Allowed senders`,e.senders?.join(`, `)??``,e=>t({senders:d1(e)}),{placeholder:`Such as 192.168.1.20`})}
      ${cb(e,11988,t)}
    </div>
    <small>On a WLED with a microphone, set the audio sync mode to Send.</small>`}function ub(e,t){return[W(`Source of sound`,e?.type??``,sb,n=>t(n?O({type:n},{sensitivity:e?.sensitivity,senders:n===`wled_sync`?[]:void 0}):void 0)),e?lb(e,n=>t(O(e,n))):g`<p class="muted">
          Choose one, and the lights will list the effects that follow music. Sound is never stored.
        </p>`]}var db=(e,t,n)=>e.edit(O(e.layout,t),n);function fb(e,t){let n=(n,r)=>({value:t[n]??r,track:im,commit:i=>db(e,{sound:O(t,{[n]:i===r?void 0:i})},n)}),r=()=>{let t=sg(e,{id:``,name:`Spectrum`,effect:`Spectrum`});t&&e.tell(t,!0)},i=t.type===`sendspin`?-500:0,a=t.input?.includes(`://`)||(t.delay_ms??0)>1e3?5e3:1e3;return g`<section class="card padded stack" aria-label="Meter">
    <h2>Meter</h2>
    <ws28xx-sound-meter .app=${e}></ws28xx-sound-meter>
    <div class="pair">
      ${Y({label:`Sensitivity`,min:0,max:100,unit:`%`,...n(`sensitivity`,50)})}
      ${Y({label:`Delay`,min:i,max:a,step:10,unit:` ms`,...n(`delay_ms`,0)})}
    </div>
    <small>Raise the delay if the light comes before the sound.</small>
    <div class="trying">
      ${cg(e)} ${I(`Show Spectrum`,r,{icon:s})}
    </div>
  </section>`}function pb(e){let{states:t}=e.api.hass,n=e.layout.now_playing,r=Object.keys(t).filter(e=>e.startsWith(`media_player.`)),i=[...new Set(n?[...r,n]:r)].map(e=>[e,t[e]?.attributes.friendly_name??`${e} (missing)`]);return g`<section class="card padded stack" aria-label="Now playing">
    <h2>Now playing</h2>
    ${W(`Media player`,n??``,[[``,`Whichever is playing`],...i],t=>db(e,{now_playing:t||void 0}))}
    <small>
      The palette Now playing takes its colours from this player's cover. It works with any effect
      that takes a palette, and needs no source of sound.
    </small>
  </section>`}var mb=class extends ul{constructor(...e){super(...e),this.strips=[]}render(){let{app:e,budget:t}=this,n=this.strips.flatMap(t=>{let n=e.status?.strips[t.id];return n?[{...n,volts:e.voltsOf(t)}]:[]}),r=n.reduce((e,{milliamps:t})=>e+t,0),i=n.reduce((e,{milliamps:t,volts:n})=>e+t*n/1e3,0),a=n.some(e=>e.limited&&e.powered),o=n.length>0&&!n.some(({powered:e})=>e),s=a||r>(t??1/0);return g`<p class="reading">
        <span>
          <b>${n.length?fi(r):`No estimate`}</b>
          ${t?g`<span class="muted">of ${fi(t)}</span>`:v}
        </span>
        ${a?Z(`Power limited`,`dot warn`):v}
        ${n.some(({error:e})=>e)?Z(`Output failed`,`dot bad`):v}
        ${o?Z(`Supply off`,`dot`):v}
        ${n.length?g`<span class="muted">${i.toFixed(1)} W</span>`:v}
      </p>
      ${t?g`<div class="gauge ${s?`warn`:`good`}" aria-hidden="true">
              <i style=${J({width:`${Math.min(100*r/t,100)}%`})}></i>
            </div>`:v}`}};z([b({attribute:!1})],mb.prototype,`strips`,void 0),z([b({attribute:!1})],mb.prototype,`budget`,void 0),mb=z([y(`ws28xx-meter`)],mb);var hb=(e,t,n)=>g`<ws28xx-meter .app=${e} .strips=${t} .budget=${n}></ws28xx-meter>`;function gb(e,t){let n=gg(e.layout,t.id);return g`<section class="card padded stack supply" aria-label=${t.name}>
    <div class="heading">
      <h3>
        ${t.name}<small
          >Feeds ${n.map(({name:e})=>e).join(`, `)||`no strip yet`}</small
        >
      </h3>
      ${L(`Edit ${t.name}`,r,()=>e.open({kind:`supply`,item:{...t,strips:n.map(({id:e})=>e)}}))}
    </div>
    ${hb(e,n,t.max_milliamps)}
    ${t.switch?g`<div class="row">${function(e,t){let n=e.api.hass.states[t],r=n?.state??`missing`,i={on:`good`,off:``}[r]??`bad`;return Z(`${n?.attributes.friendly_name??t} is ${r}`,`dot ${i}`)}(e,t.switch)}</div>`:v}
  </section>`}function _b(e,t){let n=e.layout.supplies?.find(({id:e})=>e===t.supply),i=t.max_milliamps??n?.max_milliamps,a=e.voltsOf(t);return g`<li aria-label=${t.name}>
    <p>
      <b>${t.name}</b
      ><small
        >${a} V${n?` from ${n.name}`:``}${i?``:` · no budget`}</small
      >
    </p>
    ${hb(e,[t],t.max_milliamps)}
    ${L(`Edit ${t.name}`,r,()=>e.open({kind:`strip`,item:t,section:`Power`}))}
  </li>`}var e8=1e9,t8=8192,n8=new WeakMap,r8=new WeakMap;function i8({positions:e=``,pixels:t}){let n=new Float32Array(Uint8Array.from(atob(e),e=>e.charCodeAt(0)).buffer);return Array.from({length:t},(e,t)=>{let[r=NaN,i=NaN,a=NaN]=n.subarray(3*t,3*t+3);return Number.isNaN(r)?null:[r,i,a]})}function a8(e){let t=e.length;for(;t&&!e[t-1];)t--;let n=new Float32Array(3*t).fill(NaN);e.forEach((e,t)=>e&&n.set(e,3*t));let r=new Uint8Array(n.buffer),i=``;for(let e=0;e<r.length;e+=t8)i+=String.fromCharCode(...r.subarray(e,e+t8));return btoa(i)||void 0}function o8(e,t,n){let r=e.get(t)??n(t);return e.set(t,r),r}var s8=({strips:e})=>o8(r8,e,()=>e.flatMap(e=>o8(n8,e,i8)));function c8({strips:e}){let t=0;return e.map(e=>[e,(t+=e.pixels)-e.pixels])}var l8=(e,t)=>e.strips.find(({id:e})=>N(e)===t)??e.segments.find(({id:e})=>P(e)===t);function u8(e,t){let n=l8(e,t);return n?`ranges`in n?n.ranges:[{strip:n.id,first:1,last:n.pixels}]:[]}function d8(e,t){let n=new Map(c8(e).map(([{id:e},t])=>[e,t]));return _2(u8(e,t)).map(({strip:e,pixel:t})=>(n.get(e)??0)+t-1)}function f8(e,t){let n=[];for(let[{id:r,pixels:i},a]of c8(e))for(let e=1;e<=i;e++){if(!t.has(a+e-1))continue;let i=n.at(-1);i?.strip===r&&i.last===e-1?i.last=e:n.push({strip:r,first:e,last:e})}return n}function p8(e,t,n){let[r,i]=[s8(e),[...s8(e)]];t.forEach((e,t)=>{let r=n[t]??null;(!r||r.every(e=>Math.abs(e)<=e8))&&(i[e]=r)});let a=c8(e).map(([e,t])=>{let n=i.slice(t,t+e.pixels);return n.some((e,n)=>e!==r[t+n])?O(e,{positions:a8(n)}):e});return{...e,strips:a}}function m8(e,t,n){let r=l8(e,t),i=e=>e===r?O(e,n):e;return{...e,strips:e.strips.map(i),segments:e.segments.map(i)}}var h8=([e=0,t=0,n=0])=>[e,t,n],g8=(e,t,n)=>e.map((e,r)=>e+((t[r]??0)-e)*n);function _8(e){let t=e.flatMap((e,t)=>e?[{at:t,point:h8(e)}]:[]),n=0;return e.map((e,r)=>{r>(t[n]?.at??1/0)&&n++;let[i,a]=[t[n-1]??t[n],t[n]??t[n-1]];return!i||!a?null:g8(a.point,i.point,i===a?0:(a.at-r)/(a.at-i.at))})}var ex=2e3,tx={line:[[-1,0],[1,0]],path:[[-1,-.3],[0,.4],[1,-.3]],arc:[[-1,-.4],[0,.6],[1,-.4]],cone:[[-.65,-1],[.65,-1],[0,1]]},nx=(e,[t,n,r],i)=>({kind:e,handles:tx[e].map(([e,a])=>[t+e*i,n+a*i,r]),turns:8}),rx=(e,t)=>Math.hypot(e[0]-t[0],e[1]-t[1],e[2]-t[2]),ix=e=>Array.from({length:2001},(t,n)=>e(n/ex));function ax(e,t,n){let[r,i,a,o]=[t[0]-e[0],t[1]-e[1],n[0]-e[0],n[1]-e[1]],[s,c,l]=[r*r+i*i,a*a+o*o,2*(r*o-i*a)];if(Math.abs(l)<=1e-4*Math.sqrt(s*c))return[e,t,n];let[u,d]=[(o*s-i*c)/l,(r*c-a*s)/l],[f,p,m]=[Math.atan2(-d,-u),Math.atan2(o-d,a-u),Math.sign(l)],ee=m*((m*(p-f)+2*Math.PI)%(2*Math.PI));return ix(t=>[e[0]+u+Math.hypot(u,d)*Math.cos(f+ee*t),e[1]+d+Math.hypot(u,d)*Math.sin(f+ee*t),g8(e,n,t)[2]])}function ox({kind:e,handles:t,turns:n}){let[r,i,a]=t;return!r||!i||!a||e===`path`?t:e===`arc`?ax(r,i,a):function(e,t,n,r){return ix(i=>{let a=2*Math.PI*r*i,[o,s,c]=g8(e,t,(1-Math.cos(a))/2);return g8([o,s,c+Math.sin(a)*rx(e,t)/2],n,i)})}(r,i,a,n)}function sx(e,t){let n=ox(e),r=0,i=n.map((e,t)=>{let[i,a]=[n[t-1]??e,r];return{from:i,to:e,start:a,end:r+=rx(i,e)}}),a=0;return Array.from({length:t},(e,n)=>{let o=r*n/Math.max(t-1,1);for(;a<i.length-1&&(i[a]?.end??0)<o;)a++;let s=i[a];return s?g8(s.from,s.to,(o-s.start)/(s.end-s.start||1)):[0,0,0]})}var cx=[`y`,`-y`,`x`,`-x`,`z`,`-z`],lx=class extends B{async read(e,t,n=!1){let{app:r}=this;try{let i=await r.api.importPositions(e,t);this.isConnected&&this.show({...i,file:e,mended:n})}catch(t){r.tell(`${e.name} was not imported. ${S(t)}`,!0)}}show(e){let{app:t,work:n}=this,r=new Set(e.mended?e.outliers:[]);t.note=n.scanned=void 0,n.take(e.positions.map((e,t)=>r.has(t)?null:e),e.file),this.open={...e,layout:t.layout}}choices(e){let{positions:t,outliers:n,file:r}=e,i=this.work.indexes.length,a=t.length>i?`the rest are left out`:`the rest are guessed`,o=t.some(e=>e?.length===3)?cx:cx.slice(0,4);return g`<div class="inset stack">
      <p>Read ${E(t.length,`pixel`)} from ${e.kind}.</p>
      ${t.length===i?v:g`<p class="error">This light has ${T(i)}, so ${a}.</p>`}
      ${W(`The file's axis that points up`,e.up,o.map(e=>[e,e]),t=>this.read(r,t,e.mended))}
      ${n.length?G(`Mend ${E(n.length,`pixel`)} far from their neighbours`,e.mended,t=>this.show({...e,mended:t})):v}
    </div>`}render(){let{open:e}=this;return g`${um(`Import a file`,``,e=>this.read(e),{icon:l})}
    ${e?.layout===this.app.layout?this.choices(e):v}`}};z([b({attribute:!1})],lx.prototype,`work`,void 0),z([x()],lx.prototype,`open`,void 0),lx=z([y(`ws28xx-bring`)],lx);var ux={line:`Drag its ends into place.`,path:`Drag its corners, and tap the stage to add one.`,arc:`Drag its ends and its middle.`,cone:`Drag its tip and the sides of its foot.`},dx=[[``,`Along its longer side`],[`0`,`To the right`],[`90`,`Up`],[`180`,`To the left`],[`270`,`Down`],[`45`,`At an angle`],[`outwards`,`Outwards from the centre`],[`wire`,`Along the wire`]],fx=(e,t)=>g`<section class="card padded stack" aria-label=${e}>
    <h2>${e}</h2>
    ${t}
  </section>`;function px(e,t,n){return fx(`${E(n.length,`pixel`)} on ${t.kind===`arc`?`an`:`a`} ${t.kind}`,g`<p class="muted">${ux[t.kind]} The wire starts at the green ring.</p>
      ${t.kind===`cone`?U(`Turns`,t.turns,r=>e.lay({...t,turns:r},n),{min:-100,max:100,fractions:!0,hint:`Below 0, it winds the other way`}):v}
      <div class="row">
        ${I(`Start at the other end`,()=>e.lay(t,[...n].reverse()))}
        ${I(`Done`,()=>e.endShape(),{kind:`primary`})}
      </div>`)}function mx(e){let{app:t}=e;if(!l_(t,`segments`))return;let{layout:n}=t,r=no(`Segment`,n.segments),i={id:hi(),name:r,ranges:f8(n,e.chosen)};t.selection={light:P(i.id),shown:!0},[e.chosen,e.tool]=[new Set,`move`],t.edit({...n,segments:[...n.segments,i]})}function hx(e){let{app:t,chosen:n}=e;return fx(`${E(n.size,`pixel`)} selected`,g`<div class="row">
      ${I(`Make a segment`,()=>mx(e),{kind:`primary`})}
      ${I(`Centre effects here`,()=>t.edit(m8(t.layout,e.light,{center:e.middleOfChosen})))}
      ${I(`Larger`,()=>e.scaleChosen(1.2),{disabled:n.size<2})}
      ${I(`Smaller`,()=>e.scaleChosen(1/1.2),{disabled:n.size<2})}
      ${I(`Unplace`,()=>{e.moveChosen(()=>null),e.set({chosen:new Set})},{kind:`danger`})}
    </div>`)}function gx({app:e}){let{segment:t}=e;return t?H(`Name`,t.name,n=>e.edit(ao(e.layout,t.id,{name:mi(n)}))):v}function _x({app:e,light:t}){let{angle:n=``,center:r}=l8(e.layout,t)??{},i=n=>e.edit(m8(e.layout,t,n)),a=typeof n==`number`&&![0,90,180,270].includes(n);return fx(`Effects`,g`${W(`Effects and wipes run`,a?`45`:String(n),dx,e=>i({angle:/^\d/.test(e)?Number(e):e||void 0}))}
    ${a?U(`Degrees`,n,e=>i({angle:e}),{min:0,max:360,fractions:!0,hint:`0 is to the right, and 90 is up`}):v}
    ${r?I(`Put the centre back in the middle`,()=>i({center:void 0})):v}
    ${rg(e,t)}`)}var e5=`ws28xx-photo`,t5=1600;async function n5(e){let t=Object.assign(new Image,{src:e});return await t.decode(),t}async function r5(e){let t=await n5(`data:image/jpeg;base64,${e}`);return{image:t,corners:[[0,0,0],[1,t.height/t.width,0]]}}async function i5(e,[t,n],r,i){let a=await createImageBitmap(e),o=Math.min(t5/Math.max(a.width,a.height),1),[s,c]=[a.width*o,a.height*o],l=Object.assign(document.createElement(`canvas`),{width:s,height:c});l.getContext(`2d`)?.drawImage(a,0,0,s,c);let u=Math.min(r/s,i/c)/2,d=e=>[t+e*u*s,n+e*u*c,0];return{image:await n5(l.toDataURL(`image/jpeg`,.8)),corners:[d(-1),d(1)]}}function a5(e){try{return localStorage.removeItem(e5),e&&localStorage.setItem(e5,JSON.stringify([e.image.src,e.corners])),!0}catch{return!1}}async function o5(){try{let[e,t]=JSON.parse(localStorage.getItem(e5)??``);return{image:await n5(e),corners:t}}catch{}}var s5=15e3,c5=[[`6`,`Dim, for pixels close together`],[`25`,`Normal`],[`100`,`Bright, for daylight`]],Q=class extends B{constructor(...e){super(...e),this.by=`film`,this.percent=25,this.error=``}follow(){return[...super.follow(),()=>this.stop()]}stop(){this.looping&&this.app.api.endCode().catch(()=>void 0),clearInterval(this.looping),this.running?.abort(),this.looping=this.running=this.progress=void 0}async loop(){let e=()=>this.app.api.loopCode(this.work.light,this.percent);clearInterval(this.looping),this.looping=window.setInterval(()=>void e().catch(()=>void 0),s5),this.error=``;try{await e()}catch(e){this.stop(),this.error=S(e)}}async find(e){let{work:t,app:n}=this;this.stop();let{signal:r}=this.running=new AbortController;this.error=``;try{let{positions:i,picture:a}=await e(r),o=await r5(a);r.throwIfAborted(),t.scanned=o,t.take(i);let s=`${T(i.filter(Boolean).length)} of ${T(i.length)}`;n.tell(`Saw ${s} pixels. Nothing changes until you save.`),this.close()}catch(e){if(r.aborted)return;this.stop(),this.error=S(e)}}film(){let{app:e,work:t,looping:n,running:r}=this;return{words:g`<ol>
        <li>Dim the room, and prop up a phone so that it sees the pixels.</li>
        <li>Start the flashing. It goes on for two minutes while you are in another app.</li>
        <li>Film for 15 seconds with the phone's own camera app.</li>
        <li>Come back here, and choose the film.</li>
      </ol>`,buttons:g`${I(n?`Stop flashing`:`Start flashing`,()=>n?this.stop():this.loop(),{kind:n?``:`primary`,disabled:!!r})}
      ${um(`Choose the film`,`video/*`,n=>this.find(r=>e.api.scanFilm(t.light,n,r)),{kind:n?`primary`:``,disabled:!!r})}`}}cameras(){let{api:e}=this.app,t=Object.entries(e.hass.states).flatMap(([e,t])=>e.startsWith(`camera.`)?[[e,t?.attributes.friendly_name??e]]:[]),n=this.camera??t[0]?.[0];if(!n)return{words:g`<p>Home Assistant has no camera. Film with a phone instead.</p>`};let r={light:this.work.light,camera:n,brightness_pct:this.percent};return{words:g`<p>
          The camera must stand still and see the pixels. A slow one takes some minutes.
        </p>
        ${W(`Camera`,n,t,e=>this.camera=e)}`,buttons:I(`Scan`,()=>this.find(t=>e.scan(r,t,e=>this.progress=e)),{kind:`primary`,disabled:!!this.running})}}render(){let{app:e,work:t,running:n}=this,r=k(u8(e.layout,t.light),u8(e.editor.saved.layout,t.light)),{words:i,buttons:a}=this.by===`film`?this.film():this.cameras(),o=e=>{this.percent=Number(e),this.looping&&this.loop()},s=this.by===`film`?`Reading the film…`:`Scanning…`;return K(`Find the pixels of ${l8(e.layout,t.light)?.name??``}`,this.close,g`<div class="body stack">
          ${r?i:g`<p>Save first, so that its pixels can flash.</p>`}
          ${a?W(`Brightness`,String(this.percent),c5,o):v}
          <p class="muted">
            The pixels flash almost three times a second. No film or picture is kept.
          </p>
          ${n?g`<label class="stack">${s}<progress value=${this.progress??v}></progress></label>`:v}
          <p class="error" role="alert" ?hidden=${!this.error}>${this.error}</p>
        </div>
        <div class="row end">${I(`Cancel`,this.close)}${r?a:v}</div>`)}};z([b({attribute:!1})],Q.prototype,`work`,void 0),z([b()],Q.prototype,`by`,void 0),z([b({attribute:!1})],Q.prototype,`close`,void 0),z([x()],Q.prototype,`percent`,void 0),z([x()],Q.prototype,`camera`,void 0),z([x()],Q.prototype,`error`,void 0),z([x()],Q.prototype,`looping`,void 0),z([x()],Q.prototype,`running`,void 0),z([x()],Q.prototype,`progress`,void 0),Q=z([y(`ws28xx-scan-dialog`)],Q);var l5=2e3;function u5(e){let t=e.filter(e=>e!==null);if(!t.length)return;let n=(e,n)=>t.map(e=>e[n]).reduce((t,n)=>e(t,n)),r=[0,1,2].map(e=>[n(Math.min,e),n(Math.max,e)]);return{middle:r.map(([e,t])=>(e+t)/2),size:r.map(([e,t])=>t-e)}}var d5=class{constructor(){this.width=1,this.height=1,this.middle=[.5,.35,0],this.scale=1,this.yaw=0,this.pitch=0,this.axes=[[1,0,0],[0,1,0]]}get turned(){return this.yaw!==0||this.pitch!==0}turn(e){this.yaw=e?this.yaw+e[0]/120:0,this.pitch=e?w(this.pitch+e[1]/120,-Math.PI/2,Math.PI/2):0;let[t,n,r]=[Math.sin(this.yaw),Math.cos(this.yaw),Math.sin(this.pitch)];this.axes=[[n,0,t],[t*r,Math.cos(this.pitch),-n*r]]}fit(e,t){let{middle:n,size:r}=u5(e)??{middle:this.middle,size:[1,.7,0]},[i,a]=[Math.max(r[0],r[2]),r[1]],o=e=>Math.max(e-2*t,1);this.middle=n,this.scale=Math.min(o(this.width)/(i||a?i:1),o(this.height)/a)}spot([e,t,n]){let{middle:r,scale:i,axes:a}=this,o=i=>(e-r[0])*i[0]+(t-r[1])*i[1]+(n-r[2])*i[2];return[this.width/2+o(a[0])*i,this.height/2-o(a[1])*i]}moved(e,[t,n]){let[r,i]=this.axes;return e.map((e,a)=>e+(t*(r[a]??0)-n*(i[a]??0))/this.scale)}open(e){let t=Math.min(devicePixelRatio,2);[this.width,this.height]=[e.clientWidth,e.clientHeight],[e.width,e.height]=[this.width*t,this.height*t];let n=e.getContext(`2d`);return n?.scale(t,t),n}},f5=({width:e,height:t},n)=>w(Math.sqrt(e*t/n)/9,1.2,4.5);function p5(e,t,n,r){let i=n.filter(Boolean).length,a=f5(t,i),o=(a,o)=>{e.globalAlpha=o,n.forEach((n,o)=>{if(!n)return;let[s,c]=t.spot(n),l=r[4*o+3]?r.subarray(4*o,4*o+4):di;e.fillStyle=`rgb(${l[0]} ${l[1]} ${l[2]})`,e.beginPath(),i>l5?e.rect(s-a,c-a,2*a,2*a):e.arc(s,c,a,0,2*Math.PI),e.fill()})};i<=l5&&o(2.4*a,.16),e.globalCompositeOperation=`lighten`,o(a,1),e.globalCompositeOperation=`source-over`}var m5=([e,t],n)=>n.filter(([r,i],a)=>{let[o,s]=n.at(a-1)??[r,i];return i>t!=s>t&&e<r+(o-r)*(t-i)/(s-i)}).length%2==1;function h5({view:e},t,[n,r],i){let a;return t.forEach((t,o)=>{let[s,c]=t?e.spot(t):[1/0,0],l=Math.hypot(s-n,c-r);l<i&&([a,i]=[o,l])}),a}function g5(e,t,n){let r=[t];return{trail:r,move([e,n]){let[i,a]=r.at(-1)??t;r.push([i+e,a+n])},end(){let t=e.points.flatMap((t,n)=>t&&m5(e.view.spot(t),r)?n:[]);e.set({chosen:new Set(n?[...e.chosen,...t]:t)})}}}function _5(e,t,n,r){let{view:i,laid:a,points:o}=e;if(!a)return;let{shape:s,indexes:c}=a,{handles:l}=s,u=h5(e,l,t,2*n),d=c.map(e=>o[e]??null),f={};if(u!==void 0||h5(e,d,t,n)!==void 0)return{move(t){l=l.map((e,n)=>(u??n)===n?i.moved(e,t):e),e.lay({...s,handles:l},c,f)}};let p=n=>{let r=l.at(-1);if(!n||!r||s.kind!==`path`)return;let[a,o]=i.spot(r),u=i.moved(r,[t[0]-a,t[1]-o]);e.lay({...s,handles:[...l,u]},c)};return{...r,end:p}}function e7(e,t,n){let{view:r,tool:i}=e;if(i===`turn`)return{move:e=>r.turn(e)};if(i===`lasso`)return g5(e,t,n.shiftKey);let a=n.pointerType===`touch`?16:9,o={move:([e,t])=>r.middle=r.moved(r.middle,[-e,-t])},s=_5(e,t,a,o);if(s)return s;let c=h5(e,e.points,t,a);if(c===void 0)return{...o,end:t=>t&&e.set({chosen:new Set})};e.chosen.has(c)||e.set({chosen:new Set([c])});let l={};return{move:t=>e.moveChosen(e=>r.moved(e,t),l)}}var[t7,n7]=[`#5cd0ff`,`#ffb020`],r7=4,i7={ArrowLeft:[-4,0],ArrowRight:[4,0],ArrowUp:[0,-4],ArrowDown:[0,4]},a7=class extends B{constructor(...e){super(...e),this.fitted=!1}follow(){let e=()=>{this.paint(),this.fitted||this.work.fit(),this.fitted=!0};return[...super.follow(),this.app.framed.listen(()=>this.paint()),dl(this,e)]}updated(){this.paint()}paint(){let{app:e,work:t}=this,{view:n,points:r,picture:i,laid:a}=t,o=this.canvas&&n.open(this.canvas);if(!o)return;if(i&&!n.turned){let[[e,t],[r,a]]=[n.spot(i.corners[0]),n.spot(i.corners[1])];o.globalAlpha=.55,o.drawImage(i.image,e,a,r-e,t-a)}let s=new Uint8ClampedArray(4*r.length);for(let[{id:t,pixels:n},r]of c8(e.layout))s.set(e.pictures.get(t)?.subarray(0,4*n)??[],4*r);p5(o,n,r,s);let c=(e,t,r,i=1.2)=>{o.beginPath();for(let[r,i]of e.flatMap(e=>e?[n.spot(e)]:[]))o.moveTo(r+t,i),o.arc(r,i,t,0,2*Math.PI);[o.strokeStyle,o.lineWidth]=[r,i],o.stroke()},l=(e=[])=>[...e].map(e=>r[e]),u=f5(n,r.filter(Boolean).length)+2;c(l(t.guessed),u,n7),c(l(t.chosen),u,t7),c(a?.shape.handles??[],11,`#fff`,2.5),c(l(a?.indexes.slice(0,1)),6,`#4be37a`,3);let d=l8(e.layout,t.light)?.center;d&&c([h8(d)],16,`#fff9`),o.beginPath();for(let[e,t]of this.held?.drag.trail??[])o.lineTo(e,t);o.closePath(),[o.strokeStyle,o.lineWidth]=[t7,2],o.stroke()}spotOf({clientX:e,clientY:t}){let{left:n,top:r}=this.getBoundingClientRect();return[e-n,t-r]}down(e){if(this.held||e.button)return;let t=this.spotOf(e);this.canvas?.setPointerCapture(e.pointerId),this.held={drag:e7(this.work,t,e),pointer:e.pointerId,at:t,moved:!1}}move(e){let{held:t}=this;if(t?.pointer!==e.pointerId)return;let n=this.spotOf(e),r=[n[0]-t.at[0],n[1]-t.at[1]];!t.moved&&Math.hypot(...r)<r7||(Object.assign(t,{at:n,moved:!0}),t.drag.move?.(r),this.requestUpdate())}up(e){let{held:t}=this;t?.pointer===e.pointerId&&(this.held=void 0,e.type===`pointerup`&&t.drag.end?.(!t.moved),this.app.update())}wheel(e){e.preventDefault();let{view:t}=this.work,[[n,r],i]=[this.spotOf(e),e.deltaY<0?1.15:1/1.15],a=1-1/i;t.middle=t.moved(t.middle,[(n-t.width/2)*a,(r-t.height/2)*a]),t.scale*=i,this.requestUpdate()}key(e){let{work:t}=this,n=i7[e.key];n&&(e.preventDefault(),t.tool===`turn`?this.app.update(()=>t.view.turn([4*n[0],4*n[1]])):t.moveChosen(e=>t.view.moved(e,n),t.chosen))}render(){return g`<canvas
      role="img"
      tabindex="0"
      aria-label="The pixels in their places. Arrow keys move the selected ones."
      class=${this.work.tool}
      @pointerdown=${e=>this.down(e)}
      @pointermove=${e=>this.move(e)}
      @pointerup=${e=>this.up(e)}
      @pointercancel=${e=>this.up(e)}
      @wheel=${e=>this.wheel(e)}
      @keydown=${e=>this.key(e)}
    ></canvas>`}};z([b({attribute:!1})],a7.prototype,`work`,void 0),z([function(e,t){return(t,n,r)=>{let i=t=>t.renderRoot?.querySelector(e)??null;return ar(t,n,{get(){return i(this)}})}}(`canvas`)],a7.prototype,`canvas`,void 0),a7=z([y(`ws28xx-space-stage`)],a7);var o7=36,s7=new WeakMap,c7=class{constructor(e){this.app=e,this.view=new d5,this.tool=`move`,this.chosen=new Set,this.guesses=new Map}get light(){let{selection:e,layout:t}=this.app,n=t.strips.find(({positions:e})=>e)??t.strips[0];return e.light??N(n?.id??``)}get indexes(){return d8(this.app.layout,this.light)}get points(){return s8(this.app.layout)}get picture(){return this.scanned??this.photo}get laid(){return s7.get(this.app.layout)}get guessed(){let{points:e}=this;return[...this.guesses].flatMap(([t,n])=>k(n,e[t])?t:[])}get middleOfChosen(){return u5([...this.chosen].map(e=>this.points[e]??null))?.middle}set(e){this.app.update(()=>Object.assign(this,e))}fit(e=[...this.points,...this.picture?.corners??[]]){this.view.turn(),this.view.fit(e,o7),this.app.update()}edit(e,t,n){let{app:r}=this;r.selection={light:this.light},r.update(()=>{r.editor.edit({layout:e},t),n&&s7.set(r.layout,n)})}lay(e,t,n){let r=p8(this.app.layout,t,sx(e,t.length));this.edit(r,n,{shape:e,indexes:t})}endShape(){this.app.update(()=>s7.delete(this.app.layout))}moveChosen(e,t){let{chosen:n,points:r,light:i}=this,a=[...n].map(t=>r[t]?e(r[t]):null),o=p8(this.app.layout,[...n],a),s=l8(o,i)?.center,c=s&&this.indexes.every(e=>n.has(e)||!r[e])?e(h8(s))??void 0:s;this.edit(m8(o,i,{center:c}),t)}scaleChosen(e){let t=this.middleOfChosen;t&&this.moveChosen(n=>g8(t,n,e),this.chosen)}take(e,t){let{indexes:n,light:r,app:i}=this,a=_8(n.map((t,n)=>e[n]??null));[this.chosen,this.tool]=[new Set,`move`],this.edit(m8(p8(i.layout,n,a),r,{center:void 0}),t),n.forEach((t,n)=>{e[n]?this.guesses.delete(t):this.guesses.set(t,this.points[t])}),this.fit(a)}},l7=[[`line`,`Line`],[`path`,`Path`],[`arc`,`Arc`],[`cone`,`Cone`]],u7=class extends B{follow(){let{app:e}=this,t=this.work=new c7(e);return o5().then(e=>{t.photo??=e,e&&t.fit()}),[...super.follow(),c2(e.api.frames,t=>e.showFrames(t))]}async choosePhoto(e){let{app:t,work:n}=this,{middle:r,width:i,height:a,scale:o}=n.view;try{n.view.turn(),n.set({scanned:void 0,photo:await i5(e,r,i/o,a/o)}),a5(n.photo)||t.tell(`This browser has no room to keep the photo for later.`)}catch{t.tell(`${e.name} is no picture that this browser can show. Choose a JPEG or PNG.`,!0)}}tools(){let{app:e,work:t}=this,n=(e,n,r)=>I(e,()=>t.set({tool:n}),{icon:r,pressed:t.tool===n}),r=n=>()=>e.update(()=>t.view.scale*=n);return g`<div class="row" role="group" aria-label="Tools">
      ${n(`Move`,`move`,`M13,6V11H18V7.75L22.25,12L18,16.25V13H13V18H16.25L12,22.25L7.75,18H11V13H6V16.25L1.75,12L6,7.75V11H11V6H7.75L12,1.75L16.25,6H13Z`)} ${n(`Lasso`,`lasso`,`M22 9C22 5.13 17.5 2 12 2C6.5 2 2 5.13 2 9C2 9.00843 2.00002 9.01685 2.00006 9.02527C2.00952 10.8953 3.06771 12.5956 4.78 13.85C4.78103 13.847 4.78207 13.844 4.7831 13.841C5.18858 14.1369 5.63069 14.408 6.10419 14.6507C6.03614 14.9227 6 15.2072 6 15.5C6 16.76 6.67 17.87 7.67 18.5C7.46 19.11 6.97 20.96 8.3 22.05C9.91 23.38 11.66 22.97 12.56 22.69C12.8116 22.6126 13.0655 22.5076 13.3395 22.3944C14.0563 22.0981 14.9105 21.7451 16.22 21.68C17.6764 21.5995 18.9321 21.8104 19.5651 21.9167C19.7188 21.9425 19.8358 21.9622 19.91 21.97C19.91 21.97 20.86 21.97 20.97 21.04C21.08 20.1 20.03 19.97 20.03 19.97C20.03 19.97 18.43 19.7 16.39 19.71C14.9823 19.7145 13.7447 20.1595 12.703 20.5341C11.4434 20.987 10.4704 21.3368 9.83 20.68C9.18 20 9.39 19.36 9.6 19C11.3416 18.9542 12.7471 17.6481 12.9693 15.9673C13.4921 15.9319 14.0034 15.8699 14.5 15.78C18.6753 15.0244 21.7995 12.4293 21.9907 9.30406C21.9969 9.20324 22 9.10187 22 9ZM20 9C20 10.2554 19.2572 11.4047 18.032 12.2843C16.6998 13.2393 14.7966 13.8752 12.6542 13.9835C12.0881 12.8109 10.887 12 9.5 12C8.57261 12 7.72834 12.3625 7.10143 12.9533C6.61638 12.7181 6.17578 12.4489 5.78883 12.1513L5.79 12.15C4.6875 11.3034 4.02105 10.2243 4.00049 9.05571C4.00016 9.03717 4 9.01859 4 9C4 6.24 7.58 4 12 4C16.42 4 20 6.24 20 9ZM10.9988 15.5603C10.9933 15.6993 10.9689 15.8333 10.9281 15.96C10.7345 16.5641 10.1694 17 9.5 17C8.67 17 8 16.33 8 15.5C8 15.4718 8.00078 15.4437 8.00231 15.4159C8.04595 14.6266 8.69981 14 9.5 14C10.3284 14 11 14.6716 11 15.5C11 15.5202 10.9996 15.5403 10.9988 15.5603Z`)}
      ${n(`Turn`,`turn`,`M12,5C16.97,5 21,7.69 21,11C21,12.68 19.96,14.2 18.29,15.29C19.36,14.42 20,13.32 20,12.13C20,9.29 16.42,7 12,7V10L8,6L12,2V5M12,19C7.03,19 3,16.31 3,13C3,11.32 4.04,9.8 5.71,8.71C4.64,9.58 4,10.68 4,11.88C4,14.71 7.58,17 12,17V14L16,18L12,22V19Z`)}
      <span class="zoom">
        ${L(`Zoom out`,`M19,13H5V11H19V13Z`,r(1/1.4))}
        ${L(`Zoom in`,c,r(1.4))}
        ${L(`Show all from the front`,`M17 4H20C21.1 4 22 4.9 22 6V8H20V6H17V4M4 8V6H7V4H4C2.9 4 2 4.9 2 6V8H4M20 16V18H17V20H20C21.1 20 22 19.1 22 18V16H20M7 18H4V16H2V18C2 19.1 2.9 20 4 20H7V18M18 8H6V16H18V8Z`,()=>t.fit())}
      </span>
    </div>`}drawing(e){let{work:t}=this,{light:n,view:r}=t,i={light:n,first:1,last:e.length},a=this.span?.light===n?this.span:i,o=(t,n)=>U(t,a[n],e=>this.span={...a,[n]:e},{min:1,max:e.length}),s=n=>{let i=e.slice(Math.min(a.first,a.last)-1,Math.max(a.first,a.last)),o=.38*Math.min(r.width,r.height)/r.scale;r.turn(),[t.tool,t.chosen]=[`move`,new Set],t.lay(nx(n,[r.middle[0],r.middle[1],0],o),a.first>a.last?i.reverse():i)};return g`<div class="pair">${o(`From pixel`,`first`)} ${o(`To pixel`,`last`)}</div>
      <div class="row">${l7.map(([e,t])=>I(t,()=>s(e)))}</div>
      <div class="row">
        ${um(`Draw over a photo`,`image/*`,e=>this.choosePhoto(e),{icon:`M8.5,13.5L11,16.5L14.5,12L19,18H5M21,19V5C21,3.89 20.1,3 19,3H5A2,2 0 0,0 3,5V19A2,2 0 0,0 5,21H19A2,2 0 0,0 21,19Z`})}
        ${t.picture?I(`Remove the picture`,()=>{t.scanned||a5(),t.set(t.scanned?{scanned:void 0}:{photo:void 0})},{kind:`quiet`}):v}
      </div>`}side(){let{app:e,work:t}=this,{indexes:n,points:r,laid:i,light:a}=t;if(i)return px(t,i.shape,i.indexes);let o=n.filter(e=>r[e]),s=t.guessed.length,c=()=>t.set({chosen:new Set(o),tool:`move`});return g`${t.chosen.size?hx(t):v}
      <section class="card padded stack">
        ${W(`Light`,a,[...F(e.layout)],t=>e.select({light:t}))}
        ${gx(t)}
        <p class="muted">
          ${T(o.length)} of ${E(n.length,`pixel`)} placed.
          ${s?`Guessed, in amber rings: ${T(s)}. Drag any that is wrong.`:v}
        </p>
        <div class="row">
          ${I(`Film it`,()=>this.scanning=`film`,{icon:`M17,10.5V7A1,1 0 0,0 16,6H4A1,1 0 0,0 3,7V17A1,1 0 0,0 4,18H16A1,1 0 0,0 17,17V13.5L21,17.5V6.5L17,10.5Z`})}
          ${I(`Use a camera`,()=>this.scanning=`camera`,{icon:`M6.03 12.03L8.03 15.5L5.5 18.68L2 12.62L6.03 12.03M17 18V15.29C17.88 14.9 18.5 14.03 18.5 13C18.5 12.43 18.3 11.9 17.97 11.5L19.94 10.35C20.95 9.76 21.3 8.47 20.71 7.46L19.33 5.06C18.74 4.05 17.45 3.7 16.44 4.28L8.31 9C7.36 9.53 7.03 10.75 7.58 11.71L9.08 14.31C9.63 15.26 10.86 15.59 11.81 15.04L13.69 13.96C13.94 14.55 14.41 15.03 15 15.29V18C15 19.1 15.9 20 17 20H22V18H17Z`})}
          ${o.length?I(`Select its pixels`,c):v}
          ${ug(a,g`<ws28xx-bring .app=${e} .work=${t}></ws28xx-bring>`)}
        </div>
      </section>
      ${fx(`Draw it`,this.drawing(n))} ${o.length?_x(t):v}`}render(){let{app:e,work:t,scanning:n}=this;if(!e.layout.strips.length)return l3(e);[...t.chosen].some(e=>!t.points[e])&&(t.chosen=new Set);let r=!t.picture&&!t.points.some(Boolean);return g`<div class="space">
      <div class="scene">
        ${this.tools()}
        <ws28xx-space-stage .app=${e} .work=${t}></ws28xx-space-stage>
        <p ?hidden=${!r}>
          Say where the pixels are, and effects move through the room. Film a light, draw it or
          import a file.
        </p>
      </div>
      <div class="column">${this.side()}</div>
      ${n?g`<ws28xx-scan-dialog
              .app=${e}
              .work=${t}
              .by=${n}
              .close=${()=>this.scanning=void 0}
            ></ws28xx-scan-dialog>`:v}
    </div>`}};z([x()],u7.prototype,`scanning`,void 0),z([x()],u7.prototype,`span`,void 0),u7=z([y(`ws28xx-space-view`)],u7);var d7=[{name:`Map`,render:e=>g`<ws28xx-map-view .app=${e}></ws28xx-map-view>`},{name:`Space`,render:e=>g`<ws28xx-space-view .app=${e}></ws28xx-space-view>`},{name:`Looks`,render:e=>g`<ws28xx-looks-view .app=${e}></ws28xx-looks-view>`},{name:`Music`,render:function(e){let{sound:t}=e.layout;return g`<div class="page music">
    <div class="cards">
      <div class="stack">
        <section class="card padded stack" aria-label="Sound">
          <h2>Sound</h2>
          ${ub(t,t=>db(e,{sound:t}))}
        </section>
        ${pb(e)}
      </div>
      ${t?fb(e,t):v}
    </div>
  </div>`}},{name:`Strips`,render:function(e){let{strips:t}=e.layout,n=g`<ws28xx-board .app=${e}></ws28xx-board>`;return t.length?g`<div class="page">
    ${n}
    <div class="heading">
      <h2>Strips</h2>
      ${sy(e)} ${c3(e)}
    </div>
    <div class="cards">
      ${ly(t,({id:e})=>e,t=>f3(e,t))}
    </div>
  </div>`:g`<div class="page">${n}${l3(e)}</div>`}},{name:`Power`,render:function(e){let{strips:t,supplies:n=[]}=e.layout;return!t.length&&!n.length?l3(e):g`<div class="page">
    <div class="heading">
      <h2>Supplies</h2>
      ${I(`Add a supply`,()=>function(e){let t=no(`Supply`,e.layout.supplies??[]);l_(e,`supplies`)&&e.open({kind:`supply`,item:{id:``,name:t,strips:[]}})}(e),{icon:c,kind:`primary`})}
    </div>
    ${n.length?g`<div class="cards">${n.map(t=>gb(e,t))}</div>`:g`<p class="muted">
            Strips on one supply share its budget. With a relay, it is off while they are dark.
          </p>`}
    <h2>Strips</h2>
    <ul class="card loads">
      ${t.map(t=>_b(e,t))}
    </ul>
    <small>
      Currents are estimated from the bytes that are sent, and a frame that would pass a budget is
      dimmed. This does not replace a fuse.
    </small>
  </div>`}},{name:`Files`,render:function(e){return g`<div class="page">
    <div class="cards slim">
      <section class="card padded stack">
        <h2>Export</h2>
        <p class="muted">
          Download the whole layout as JSON, to keep or to take to another Home Assistant. Its own
          backups include them already.
        </p>
        <div class="row">
          ${I(`Export layout`,()=>iy(e),{icon:`M5,20H19V18H5M19,9H15V3H9V9H5L12,16L19,9Z`})}
          ${e.editor.dirty?I(`Export unsaved draft`,()=>function(e){let t=`${JSON.stringify(e.layout,null,2)}
`;ry(new Blob([t],{type:`application/json`}),`ws28xx-draft.json`)}(e)):v}
        </div>
      </section>
      <section class="card padded stack">
        <h2>Import</h2>
        <p class="muted">
          Open an exported file in place of this layout. You can look it over and undo, and nothing
          changes until you save.
        </p>
        <div class="row">
          ${um(`Import layout`,`.json,application/json`,t=>ay(e,t),{icon:l})}
        </div>
      </section>
      <section class="card padded stack">
        <h2>Coming from WLED</h2>
        <p class="muted">
          Import a backup to move its strips to this machine, or adopt a WLED that keeps them.
          Segments, presets and palettes come along, and you see a preview first.
        </p>
        <div class="row">${oy(e)} ${sy(e)}</div>
      </section>
    </div>
  </div>`}}],$,f7=()=>$?.editor.dirty??!1;{let e=f7;window.addEventListener(`beforeunload`,t=>{e()&&t.preventDefault()})}var p7=class extends nr{constructor(...e){super(...e),this.narrow=!1,this.view=d7[0],this.offline=``,this.linked=!1,this.stops=[]}static{this.styles=te(`:host{--text:var(--primary-text-color,#212121);--muted:color-mix(in srgb, var(--text) 72%, var(--card));--card:var(--card-background-color,#fff);--line:var(--divider-color,#0002);--wash:color-mix(in srgb, var(--text) 5%, var(--card));--brand:var(--primary-color,#009ac7);--accent:color-mix(in srgb, var(--brand) 62%, var(--text));--fill:color-mix(in srgb, var(--brand) 74%, #000);--tint:color-mix(in srgb, var(--brand) 13%, var(--card));--danger:color-mix(in srgb, var(--error-color,#db4437) 68%, var(--text));--stage:#111318;--tip:#ffb020;--radius:var(--ha-card-border-radius,12px);background:var(--primary-background-color,#fafafa);height:100dvh;color:var(--text);flex-direction:column;font-size:14px;line-height:1.45;display:flex;container-type:inline-size}*{box-sizing:border-box}h1,h2,h3,p,ul{margin:0;padding:0}ul{list-style:none}h2{overflow-wrap:anywhere;font-size:17px;font-weight:500}h3{font-size:20px;font-weight:500;line-height:1.25}b{font-weight:500}small{font-size:12px;font-weight:400;display:block}small,.muted{color:var(--muted)}.error{color:var(--danger);overflow-wrap:anywhere}:focus-visible{outline:2px solid var(--brand);outline-offset:2px}.good{--state:var(--success-color,#43a047)}.warn{--state:var(--warning-color,#ffa600)}.live{--state:var(--brand)}.bad{--state:var(--error-color,#db4437)}header{border-bottom:1px solid var(--line);background:var(--card);flex-wrap:wrap;align-items:center;gap:0 4px;padding:0 16px 0 12px;display:flex}h1{white-space:nowrap;margin:0 20px 0 8px;font-size:20px;font-weight:400;line-height:55px}nav{flex:1;align-self:stretch;display:flex;overflow-x:auto}nav button{color:var(--muted);outline-offset:-2px;border:0;border-bottom:2px solid #0000;border-radius:0;padding:0 20px}nav button[aria-current=true]{border-color:var(--brand);color:var(--accent)}main{flex:1;min-height:0;overflow-y:auto}footer{background:var(--card)}.card{border:1px solid var(--line);border-radius:var(--radius);background:var(--card)}.padded{padding:12px 16px 16px}.stack{flex-direction:column;gap:12px;display:flex}.row{flex-wrap:wrap;align-items:center;gap:8px;display:flex}.pair,.trio{grid-template-columns:repeat(2,minmax(0,1fr));align-items:start;gap:12px;display:grid}.trio{grid-template-columns:repeat(3,minmax(0,1fr))}.whole{grid-column:1/-1}.flow{grid-template-columns:repeat(auto-fit,minmax(min(100%,200px),1fr));gap:12px;display:grid}.pair.action>:is(button,.swatch){margin-top:21px}.heading{align-items:center;gap:10px;display:flex}.heading :is(h2,h3){flex:1;min-width:0}.inset{background:var(--wash);border-radius:10px;gap:8px;padding:12px}.page{gap:16px;max-width:1100px;margin:auto;padding:16px;display:grid}.cards{grid-template-columns:repeat(auto-fit, minmax(min(100%, var(--least,380px)), 1fr));gap:16px;display:grid}.cards.slim{--least:300px}.cards .row{margin-top:auto}.notice{border-left:4px solid var(--state);background:color-mix(in srgb, var(--state) 14%, var(--card));flex-wrap:wrap;align-items:center;gap:4px 8px;min-height:48px;padding:4px 16px;display:flex}.notice p{overflow-wrap:anywhere;flex:240px}dialog{border:1px solid var(--line);background:var(--card);width:520px;max-width:calc(100vw - 16px);max-height:calc(100dvh - 32px);color:inherit;border-radius:20px;padding:0;box-shadow:0 16px 48px #0006}dialog.roomy{width:660px}dialog[open]{flex-direction:column;display:flex}dialog::backdrop{background:#0008}dialog>.heading{padding:12px 12px 4px 20px}dialog .body{padding:8px 20px 16px;overflow-y:auto}dialog .body>*{flex:none}dialog .end{border-top:1px solid var(--line);justify-content:end;padding:12px 20px}dialog .more{color:var(--muted);margin:0 auto 0 -8px;display:flex}dialog .end p{flex-basis:100%}@container (width<=620px){header{padding:0 8px 0 4px}h1{flex:1;margin:0 0 0 4px;line-height:48px}nav{flex-basis:100%;order:1}nav button{flex:1;padding:0 4px}.page{padding:8px}}button{border:1px solid var(--line);min-height:40px;color:inherit;font:inherit;white-space:nowrap;cursor:pointer;touch-action:manipulation;background:0 0;border-radius:20px;justify-content:center;align-items:center;gap:6px;padding:0 14px;font-weight:500;display:inline-flex}@media (hover:hover){button:hover{background-color:var(--wash)}}button.accent,button[aria-pressed=true]{background:var(--tint);color:var(--accent);border-color:#0000}button.primary{background:var(--fill);color:#fff;border-color:#0000;padding:0 20px}button.quiet{color:var(--accent);border-color:#0000}button.danger{color:var(--danger)}button.round{border:0;flex:none;width:40px;padding:0}button.large{border-radius:14px;min-height:56px;font-size:16px}button[aria-disabled]{opacity:.38;cursor:default}button.primary[aria-disabled]{background:var(--line);color:inherit;opacity:.55}.icon{fill:currentColor;flex:none;width:18px;height:18px}.round .icon{width:22px;height:22px}.field{flex-direction:column;gap:4px;min-width:0;display:flex}.field>:first-child{color:var(--muted);overflow-wrap:anywhere;font-size:12px;line-height:17px}.spread{justify-content:space-between;display:flex}input[type=text],select{border:1px solid var(--line);background:var(--wash);width:100%;height:40px;color:var(--text);font:inherit;outline-offset:-1px;border-radius:8px;padding:0 10px}select{appearance:none;background:url("data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 10 6'%3E%3Cpath d='M1 1l4 4 4-4' fill='none' stroke='%23888' stroke-width='1.6'/%3E%3C/svg%3E") right 12px center / 11px no-repeat var(--wash);text-overflow:ellipsis;padding-right:28px}input::placeholder{color:var(--muted);font-style:italic}input[aria-invalid]{border-color:var(--danger);outline-color:var(--danger)}@media (pointer:coarse){input[type=text],select{font-size:16px}}.switch{overflow-wrap:anywhere;cursor:pointer;align-items:center;gap:10px;min-height:32px;display:flex}[role=switch]{appearance:none;cursor:pointer;background:radial-gradient(circle, #fff 8.5px, transparent 9.5px) 0 / 24px no-repeat color-mix(in srgb, var(--text) 35%, var(--card));border-radius:12px;flex:none;width:42px;height:24px;margin:0;transition:background-position .15s}[role=switch]:checked{background-color:var(--brand);background-position:100%}[type=range]{appearance:none;cursor:pointer;width:100%;height:26px;box-shadow:inset 0 0 0 1px var(--line);border-radius:13px;margin:0}[type=range]::-webkit-slider-thumb{appearance:none;background:0 0;border:4px solid #fff;border-radius:50%;width:26px;height:26px;box-shadow:0 0 0 1px #0005,0 1px 4px #0006,inset 0 0 0 1px #0003}[type=range]::-moz-range-thumb{background:0 0;border:4px solid #fff;border-radius:50%;width:18px;height:18px;box-shadow:0 0 0 1px #0005}[type=color]{border:1px solid var(--line);appearance:none;cursor:pointer;background:0 0;border-radius:50%;flex:none;width:40px;height:40px;padding:0;overflow:hidden}[type=color]::-webkit-color-swatch-wrapper{padding:0}[type=color]::-webkit-color-swatch{border:0}[type=color]::-moz-color-swatch{border:0}.swatches{justify-content:space-between;display:flex}.swatches button{width:30px;min-height:30px;padding:0}details{border-top:1px solid var(--line);margin-bottom:-12px}details[open]{padding-bottom:14px}summary{cursor:pointer;justify-content:space-between;align-items:center;min-height:44px;font-weight:500;list-style:none;display:flex}summary .muted{margin:0 12px 0 auto;font-weight:400}summary::-webkit-details-marker{display:none}summary:after{content:"";border:solid var(--muted);border-width:0 2px 2px 0;width:7px;height:7px;margin-right:6px;rotate:45deg}[open]>summary:after{rotate:225deg}.stepper{grid-template-columns:repeat(5,minmax(0,1fr));align-items:center;gap:6px;display:grid}.stepper button{background:var(--wash);padding:0;font-size:19px}.stepper output{text-align:center;font-variant-numeric:tabular-nums;font-size:22px;font-weight:500}ws28xx-health{flex-wrap:wrap;gap:4px;display:flex}ws28xx-live{display:contents}.entries .pill{margin-right:8px}.pill{overflow-wrap:anywhere;background:var(--wash);max-width:100%;color:var(--text);font-variant-numeric:tabular-nums;border-radius:11px;flex:none;padding:2px 9px;font-size:12px}.pill.dot:before{content:"";background:var(--state,var(--muted));border-radius:50%;width:7px;height:7px;margin-right:6px;display:inline-block}ws28xx-map-view,ws28xx-strip-card,ws28xx-strip-map,ws28xx-matrix{display:block}ws28xx-map-view{height:100%}.map{grid-template-columns:minmax(0,1fr);gap:12px;padding:8px;display:grid}.column{flex-direction:column;gap:12px;display:flex}.map.wide{grid-template-columns:minmax(0,1fr) 380px;gap:0;height:100%;padding:0}.wide .column{scrollbar-gutter:stable;scrollbar-width:thin;padding:16px;overflow-y:auto}.wide .side{padding-left:0}.strip{overflow:hidden}.strip-head{align-items:center;gap:0 6px;padding:4px 14px 4px 6px;display:flex}.strip-head h2{min-width:0}button.name{text-overflow:ellipsis;border:0;max-width:100%;padding:0 10px;display:block;overflow:hidden}.facts{color:var(--muted);flex-wrap:wrap;flex:1;align-items:center;gap:4px 10px;font-size:13px;display:flex}.tools{color:var(--muted);align-items:center;display:flex}.tools [role=switch]{margin-left:8px}.strip-head>.round{width:30px;color:var(--muted);margin-right:-10px}.reach{z-index:5;padding:6px 8px max(10px, env(safe-area-inset-bottom)) 16px;border-top:1px solid var(--line);background:var(--card);align-items:center;gap:12px;margin:0 -8px -8px;display:flex;position:sticky;bottom:0}.reach ws28xx-slider{flex:1;min-width:0}.reach>:not(ws28xx-slider){margin-top:21px}main:has(.reach){scroll-padding-bottom:80px}.tag{border-radius:3px;flex:none;width:6px;height:32px}.entries{margin:0 -8px -8px}.entries li{border-radius:10px;align-items:center;padding-right:8px;display:flex}.entries .selected{background:var(--tint)}.entries button.entry{text-align:left;border:0;border-radius:10px;flex:1;justify-content:start;gap:10px;min-width:0;min-height:50px;margin-right:4px;padding:0 8px}.entry>:last-child,.entry small{text-overflow:ellipsis;min-width:0;overflow:hidden}.dock{padding:8px 16px max(8px, env(safe-area-inset-bottom));border-top:2px solid var(--tip);grid-template:"what choices steps done"/minmax(0,1fr) auto 340px auto;align-items:center;gap:6px 16px;display:grid}.dock p{grid-area:what;max-height:3em;overflow:hidden}.dock .choices{flex-wrap:nowrap;grid-area:choices}.dock .stepper{grid-area:steps}.dock .done{grid-area:done}@container (width<=900px){.dock{grid-template:"what done""choices choices""steps steps"/minmax(0,1fr) auto;row-gap:4px;padding:0 10px 10px}.dock .choices{margin-bottom:4px}.dock .choices button{flex:1;padding:0 6px}}@container (width<=620px){.strip-head{flex-wrap:wrap}.strip-head h2{flex:1}.facts{flex-basis:100%;order:1;padding:0 0 6px 36px}}.stage{scrollbar-width:thin;background:var(--stage);color:#a6adba;--lightningcss-light: ;--lightningcss-dark:initial;color-scheme:dark;max-height:70dvh;padding:10px 0 8px 18px;overflow:hidden auto}.stack>.stage{border-radius:10px;padding:12px}.board{cursor:crosshair;-webkit-user-select:none;user-select:none;touch-action:pan-y pinch-zoom;outline-offset:5px;position:relative}canvas{width:100%;height:100%;image-rendering:pixelated;display:block}.leds{-webkit-mask:radial-gradient(circle at 50% var(--led-y), #000 calc(var(--cell) * .37), #0004 calc(var(--cell) * .37 + .8px), transparent calc(var(--cell) * .62)) 0 0 / var(--cell) var(--row);mask:radial-gradient(circle at 50% var(--led-y), #000 calc(var(--cell) * .37), #0004 calc(var(--cell) * .37 + .8px), transparent calc(var(--cell) * .62)) 0 0 / var(--cell) var(--row)}.tick,.bar,.overlap,.outline,.flag,.handle{position:absolute}.tick,.flag{pointer-events:none;justify-content:center;font-size:10px;line-height:15px;display:flex}.tick.start{justify-content:start}.bar{border-right:1px solid var(--stage);background:color-mix(in srgb, var(--tag) 24%, var(--stage));height:21px;color:var(--tag);text-indent:5px;text-overflow:ellipsis;white-space:nowrap;cursor:pointer;border-radius:5px;padding:0 min(8px,.5%);font-size:12px;line-height:21px;overflow:hidden}.bar b{margin-right:3px}.bar.on-end{clip-path:polygon(0 0,calc(100% - 8px) 0,100% 50%,calc(100% - 8px) 100%,0 100%)}.bar.back-end{clip-path:polygon(8px 0,100% 0,100% 100%,8px 100%,0 50%);text-indent:10px}.bar.selected{text-indent:10px;background:var(--tag);color:#111318}.bar.unclaimed{color:inherit;cursor:inherit;background:0 0;border:1px dashed #5d6472;line-height:19px}.overlap,.legend .shared:before{background:repeating-linear-gradient(120deg, var(--tip) 0 4px, #5a3d05 4px 7px);height:4px}.outline{height:var(--cell);outline-offset:1px;pointer-events:none;border-radius:4px;outline:1.5px solid #fff}.outline.picked{outline-color:var(--tip)}.flag{z-index:1;scroll-margin:24px 0 72px}.flag span{background:var(--tip);color:#111318;border-radius:5px;padding:0 5px;font-size:11px;font-weight:700}.handle{cursor:ew-resize;touch-action:none;outline-offset:-2px;height:32px;margin-top:-3px}.handle:after{content:"";inset:0 calc(var(--outside) - 1px) 5px auto;width:7px;box-shadow:0 0 0 1px var(--stage);background:#fff;border-radius:4px;position:absolute}.handle.left:after{inset:0 auto 5px calc(var(--outside) - 1px)}.handle.active:after{background:var(--tip)}.legend{gap:16px;font-size:11px;display:flex}.legend span:before{content:"";vertical-align:middle;width:16px;margin-right:6px;display:inline-block}.legend .free:before{border:1px dashed #8b93a3;border-radius:3px;height:7px}.strip ws28xx-matrix{margin:6px 18px 6px 0}.matrix{margin:auto;position:relative}.matrix canvas,.matrix svg{position:absolute;inset:0}.matrix canvas{-webkit-mask:radial-gradient(closest-side, #000 76%, #0004 86%, transparent 124%) 0 0 / var(--tile);mask:radial-gradient(closest-side, #000 76%, #0004 86%, transparent 124%) 0 0 / var(--tile)}.matrix svg{fill:none;stroke:#fff;stroke-width:.08px;stroke-linejoin:round;cursor:pointer}.matrix circle{stroke-width:.16px}.sample{background:var(--stage);border-radius:8px;gap:1px;padding:8px;display:flex}.sample i{background:#2c2c2c;border-radius:2px;flex:1;height:14px}.welcome{text-align:center;align-items:center;max-width:460px;margin:14vh auto 0;padding:16px}.welcome .row{justify-content:center}.page>.welcome{margin-top:6vh}.welcome h2{font-size:24px}.garland{background:var(--stage);border-radius:26px;gap:12px;margin-bottom:12px;padding:18px 22px;display:flex}.garland i{background:hsl(var(--hue) 100% 62%);width:15px;height:15px;box-shadow:0 0 12px hsl(var(--hue) 100% 55%);border-radius:50%}.header{background:var(--stage);border-radius:6px;grid-template-columns:repeat(20,1fr);grid-auto-flow:column dense;gap:4px;max-width:360px;padding:7px;display:grid}.header i{aspect-ratio:1;background:var(--wire,#3d424d);border-radius:50%}.header .even{grid-row:1}.header .odd{grid-row:2}.header i:first-child{background:#858c9a;border-radius:1px}i.data{--wire:#34d26b}i.clock{--wire:#ffb020}i.ground{--wire:#f2f4f8}.pins{flex-wrap:wrap;gap:2px 16px;display:flex}.pins i,.answers i{border-radius:50%;display:inline-block;box-shadow:0 0 0 1px #8888}.pins i{background:var(--wire);width:10px;height:10px;margin-right:6px}ws28xx-wiring.inset:not(:has(*)){display:none}.advice{gap:8px;display:grid}.advice li{border-left:4px solid var(--state);background:color-mix(in srgb, var(--state) 10%, var(--card));overflow-wrap:anywhere;border-radius:6px;padding:8px 12px}code{background:color-mix(in srgb, var(--text) 10%, transparent);-webkit-user-select:all;user-select:all;border-radius:5px;padding:1px 5px;font-size:13px;display:inline-block}.answers{grid-template-columns:repeat(2,minmax(0,1fr));gap:8px;display:grid}.answers button{gap:8px;padding:0 8px}.answers button:has(i){justify-content:start;padding-left:12px}.answers i{flex:none;width:22px;height:22px}progress{appearance:none;background:var(--line);border:0;border-radius:3px;width:100%;height:6px;overflow:hidden}progress::-webkit-progress-bar{background:0 0}progress::-webkit-progress-value{background:var(--brand)}progress::-moz-progress-bar{background:var(--brand)}.hinted{align-content:start;gap:4px;display:grid}ws28xx-looks-view{display:block}.finder{z-index:2;border-bottom:1px solid var(--line);background:var(--card);grid-template:"search filters picker"/180px minmax(0,1fr) 280px;align-items:center;gap:8px 12px;padding:10px 16px;display:grid;position:sticky;top:0}.search{grid-area:search;position:relative}.search .icon{color:var(--muted);position:absolute;inset:11px}.search input{border-radius:20px;padding-left:36px}.filters{scrollbar-width:none;grid-area:filters;gap:4px;display:flex;overflow-x:auto}@media (pointer:fine){.filters{flex-wrap:wrap}}.filters button{outline-offset:-2px;min-height:34px;padding:0 12px}.picker{grid-area:picker;align-items:center;gap:10px;min-width:0;display:flex}.picker .field{white-space:nowrap;flex-direction:row;flex:1;align-items:center;gap:8px}.gallery{grid-template-columns:minmax(0,1fr);gap:20px;max-width:1500px;margin:auto;padding:12px 16px 32px;display:grid}.shelf .heading{min-height:40px}.tiles{grid-template-columns:repeat(auto-fill,minmax(210px,1fr));gap:12px;display:grid}.tiles.small{grid-template-columns:repeat(auto-fill,minmax(140px,1fr))}.tile{border:1px solid var(--line);border-radius:var(--radius);background:var(--card);min-width:0;padding-bottom:9px;position:relative}.tile.playing{border-color:var(--brand);box-shadow:0 0 0 2px var(--brand)}@media (hover:hover){.tile:hover{border-color:var(--brand)}}.tile button.face{border-radius:calc(var(--radius) - 1px) calc(var(--radius) - 1px) 0 0;text-align:left;background:0 0;border:0;outline:0;width:100%;padding:0;scroll-margin:120px 0 60px;display:block;overflow:hidden}.face:after{content:"";border-radius:var(--radius);position:absolute;inset:0}.face:focus-visible:after{outline:2px solid var(--brand);outline-offset:4px}.face b,.tile>small{text-overflow:ellipsis;margin:8px 12px 0;display:block;overflow:hidden}.tile:has(.play) b{margin-right:48px}.tile>small{margin-top:1px;line-height:16px}.tile button.play{border:3px solid var(--card);background:var(--tint);color:var(--accent);margin-top:41.6667%;position:absolute;top:-18px;right:6px}.tile.playing button.play{background:var(--fill);color:#fff}.face .swatch{height:44px;box-shadow:none;border-radius:0}.marks{display:flex;position:absolute;top:0;right:0}.tile .marks button{color:#fffb;filter:drop-shadow(0 0 2px #000);background:0 0;width:34px;min-height:34px}.marks .icon{width:18px;height:18px}.tile .marks [aria-pressed=true]{color:var(--tip)}@media (hover:hover){.tile:not(:hover,:focus-within) .marks [aria-pressed=false]{opacity:0}}.unlisted ws28xx-clip canvas{opacity:.25}ws28xx-clip{aspect-ratio:24/10;background:#000;flex:none;justify-content:center;align-items:center;display:flex;position:relative;overflow:hidden}ws28xx-clip.large{aspect-ratio:36/10;width:100%;max-height:24dvh}ws28xx-clip.large[data-shape=line]{aspect-ratio:5}.glow{image-rendering:auto;opacity:.3;position:absolute;inset:0}[data-shape=line] .glow{opacity:1;-webkit-mask:linear-gradient(#0002,#0005 22%,#0009 41%,#000a 50%,#0009 59%,#0005 78%,#0002);mask:linear-gradient(#0002,#0005 22%,#0009 41%,#000a 50%,#0009 59%,#0005 78%,#0002)}.dots{height:auto;-webkit-mask:radial-gradient(closest-side, #000 70%, transparent 88%) 0 0 / var(--tile);mask:radial-gradient(closest-side, #000 70%, transparent 88%) 0 0 / var(--tile);position:relative}ws28xx-clip small{background:var(--stage);color:#a6adba;text-align:center;white-space:normal;place-content:center;padding:8px;display:grid;position:absolute;inset:0}@container (width<=1150px){.finder{grid-template:"search picker""filters filters"/minmax(0,2fr) minmax(0,3fr)}.finder .picker{justify-self:end;width:min(100%,300px)}}@container (width<=620px){.finder{grid-template-columns:minmax(0,1fr) minmax(0,2fr);gap:8px;padding:8px}.gallery{gap:12px;padding:4px 8px 24px}.tiles{grid-template-columns:repeat(auto-fill,minmax(150px,1fr));gap:8px}.tiles.small{grid-template-columns:repeat(auto-fill,minmax(104px,1fr))}}.swatch{border-radius:8px;height:40px;display:block;box-shadow:inset 0 0 0 1px #8884}.swatch.own{background:repeating-linear-gradient(135deg, var(--wash) 0 8px, var(--line) 8px 16px)}.playlist>div{grid-template-columns:96px minmax(0,1fr) 84px auto auto;align-items:start;gap:0 8px;display:grid}.playlist>div>:not(.field){margin-top:21px}.playlist ws28xx-clip{border-radius:8px}@container (width<=620px){.playlist>div{grid-template-columns:minmax(0,1fr) 64px 32px 32px;gap:0 4px}.playlist ws28xx-clip{display:none}}dialog ws28xx-clip+.body{padding-top:14px}.trying{border-bottom:1px solid var(--line);gap:12px;padding-bottom:14px;display:flex}.trying .picker{flex:1}.color{align-items:center;gap:12px;min-height:47px;display:flex}.color:has(ws28xx-field){align-items:start}.color:has(ws28xx-field)>:not(.field){margin-top:21px}.color>:nth-child(2){flex:1;min-width:0}.palettes{grid-template-columns:repeat(auto-fill,minmax(88px,1fr));gap:2px;margin:0 -4px;display:grid}.palettes label{border-radius:10px;padding:4px 4px 2px;font-size:12px;position:relative}.palettes input{border-radius:inherit;appearance:none;cursor:pointer;outline-offset:1px;width:100%;height:100%;margin:0;position:absolute;inset:0}.palettes input:checked{border:2px solid var(--brand)}.palettes label:has(:checked){background:var(--tint)}.palettes .swatch{border-radius:6px;height:20px}.palettes .swatch+span{text-overflow:ellipsis;white-space:nowrap;padding:1px 2px;display:block;overflow:hidden}.stops{-webkit-user-select:none;user-select:none;margin:4px 14px 0;padding-bottom:36px;position:relative}.stops .swatch{cursor:copy;height:56px}.stop{cursor:ew-resize;touch-action:none;outline-offset:0;border-radius:12px;width:36px;height:44px;margin-left:-18px;position:absolute;bottom:-4px}.stop:before,.stop:after{content:"";--ring:color-mix(in srgb, var(--text) 45%, var(--card));position:absolute}.stop:before{background:var(--ring);inset:0 17px 30px}.stop:after{border:2px solid var(--card);background:var(--color);box-shadow:0 0 0 1.5px var(--ring);border-radius:50%;inset:13px 5px 5px}.stop.chosen{z-index:1}.stop.chosen:before,.stop.chosen:after{--ring:var(--brand)}.stop.chosen:after{box-shadow:0 0 0 3px var(--ring)}.stop-fields{grid-template-columns:auto minmax(0,1fr) minmax(0,1fr) auto;align-items:start;gap:10px;display:grid}.stop-fields>:not(.field){margin-top:21px}.bands{background:#111318;border-radius:10px;align-items:end;gap:3px;height:120px;padding:10px;display:flex}.bands i{background:hsl(var(--hue) 85% 58%);border-radius:2px;flex:1;min-height:3px}.bands .level{background:#8b919c;margin-left:12px}.bands .level.beat{background:#fff}.hearing{overflow-wrap:anywhere;min-height:3lh}.music .trying .picker{flex:1 0 240px}.music .cards{align-items:start}.music .trying{border:0;flex-wrap:wrap;padding-bottom:0}ws28xx-sound-notice{display:contents}ws28xx-meter{gap:6px;display:grid}.reading{font-variant-numeric:tabular-nums;flex-wrap:wrap;align-items:center;gap:2px 8px;display:flex}.reading>:first-child{flex:1 0 auto}.supply h3{font-size:17px;line-height:inherit;overflow-wrap:anywhere}.supply .reading b{margin-right:2px;font-size:28px}.gauge{background:var(--line);border-radius:4px;height:8px;overflow:hidden}.gauge i{border-radius:inherit;background:var(--state);height:100%;display:block}@media (prefers-reduced-motion:no-preference){.gauge i{transition:width .4s}}.loads li{overflow-wrap:anywhere;grid-template-columns:minmax(0,1fr) minmax(0,2fr) auto;align-items:center;gap:4px 16px;padding:12px 16px;display:grid}.loads li+li{border-top:1px solid var(--line)}@container (width<=620px){.loads li{grid-template-columns:minmax(0,1fr) auto}.loads ws28xx-meter{order:1;grid-column:1/-1}}.drop{border:1.5px dashed var(--line);border-radius:var(--radius);text-align:center;align-items:center;padding:16px}.drop .chips{justify-content:center}.chips{flex-wrap:wrap;gap:6px;display:flex}.chips li{background:var(--wash);overflow-wrap:anywhere;border-radius:8px;flex-wrap:wrap;align-items:center;gap:0 6px;padding:4px 10px;display:flex}.chips button.round{width:32px;min-height:32px;margin:-2px -8px -2px -4px}.chips .round .icon{width:16px}.notes{overflow-wrap:anywhere;gap:4px;padding-left:18px;list-style:outside;display:grid}.tally>span{flex:1}.ticks{border:1px solid var(--line);border-radius:8px;max-height:272px;overflow-y:auto}.ticks label{overflow-wrap:anywhere;cursor:pointer;align-items:center;gap:10px;min-height:36px;padding:4px 10px;display:flex}.ticks label:hover{background:var(--wash)}.ticks input{width:18px;height:18px;accent-color:var(--brand);flex:none;margin:0}.ticks .error{flex:none;margin-left:auto}.address{grid-template-columns:1fr auto;align-items:end;gap:8px;display:grid}ws28xx-space-view{height:100%;display:block;container-type:size}.space{grid-template:minmax(0,58%) minmax(0,1fr)/minmax(0,1fr);height:100%;display:grid}.space>.column{padding:0 8px 8px;overflow-y:auto}.scene{grid-template:auto minmax(0,1fr)/minmax(0,1fr);gap:8px;padding:8px;display:grid}.scene>.row{flex-wrap:nowrap;gap:4px}.scene .zoom{margin-left:auto;display:flex}.scene>:is(ws28xx-space-stage,p){grid-area:2/1}.scene>p{color:#d5d9e0;text-align:center;pointer-events:none;place-self:center;max-width:26em;padding:16px}.scene canvas{border-radius:var(--radius);background:var(--stage);cursor:grab;touch-action:none;width:100%;height:100%;display:block}.scene canvas.lasso{cursor:crosshair}ws28xx-bring,ws28xx-scan-dialog{display:contents}ws28xx-bring .inset,ws28xx-scan-dialog progress{width:100%}ws28xx-scan-dialog ol{margin:0;padding-left:1.4em;line-height:1.6}@container (width<=480px){.scene>.row>button{padding:0 12px}.scene>.row>button .icon{display:none}}@container (width>=700px){.space{grid-template:minmax(0,1fr)/minmax(0,1fr) 380px}.space>.column{padding:16px 16px 16px 0}.scene{padding:16px}}`)}connectedCallback(){super.connectedCallback(),this.requestUpdate()}disconnectedCallback(){super.disconnectedCallback();for(let e of this.stops.splice(0))e();this.setLinked(!1)}willUpdate(){this.hass&&this.isConnected&&($?.setHass(this.hass),this.stops.length||this.start($?.api??new _r(this.hass)),$?.opened&&(this.opener??=this.shadowRoot?.activeElement))}updated(){$?.opened||(this.opener instanceof HTMLElement&&this.opener.focus({preventScroll:!0}),this.opener=void 0)}start(e){let t=new AbortController,{signal:n}=t;document.addEventListener(`visibilitychange`,()=>this.setLinked(this.linked),{signal:n}),window.addEventListener(`keydown`,e=>this.shortcut(e),{signal:n}),this.stops=[()=>t.abort(),oc(f7),cc(e,{opened:e=>this.choices=e,heard:t=>this.hear(e,t),lost:e=>{this.offline=e,$&&($.status=void 0),this.setLinked(!1)}})],$&&this.follow($)}follow(e){this.stops.push(e.changed.listen(()=>this.requestUpdate()))}setLinked(e){this.linked=e,$?.setWatched(e&&!document.hidden)}hear(e,t){if(t.type===`status`)$&&($.status=t),$?.statusChanged.emit();else if(this.choices){$||this.follow($=new rc(e,this.choices,t)),$.choices=this.choices,$.editor.receive(t);for(let{id:e}of t.layout.segments)cr(e);this.offline=``,this.setLinked(!0),ic($),$.statusChanged.emit()}}shortcut(e){let t=e.composedPath(),n=t.includes(this)||t[0]===document.body;if(!$||!n||$.question||$.opened)return;let r=t[0]instanceof HTMLInputElement&&t[0].type===`text`?t[0]:null,i=(e.ctrlKey||e.metaKey?`^`:``)+e.key.toLowerCase();if(i===`^s`)r?.blur(),this.save();else if(r)return;else if(i===`^z`)this.travel(e.shiftKey?`redo`:`undo`);else if(i===`^y`)this.travel(`redo`);else if(i===`escape`)$.select($.selection.shown?{light:$.selection.light}:{});else return;e.preventDefault()}travel(e){$?.update(()=>$?.editor.history[e]())}async save(){await this.updateComplete,$&&!tu(this.renderRoot)&&await dc($)}show(e){this.view=e,this.renderRoot.querySelector(`main`)?.scrollTo(0,0),$?.select({light:$.selection.light})}toolbar(){let e=$?.editor.history;return g`<header>
      ${this.narrow||this.hass?.dockedSidebar===`always_hidden`?L(`Sidebar`,`M3,6H21V8H3V6M3,11H21V13H3V11M3,16H21V18H3V16Z`,()=>this.dispatchEvent(new Event(`hass-toggle-menu`,{bubbles:!0,composed:!0}))):v}
      <h1>LED strips</h1>
      <nav aria-label="Views">
        ${d7.map(e=>g`<button aria-current=${e===this.view} @click=${()=>this.show(e)}>
              ${e.name}
            </button>`)}
      </nav>
      ${L(`Undo`,`M12.5,8C9.85,8 7.45,9 5.6,10.6L2,7V16H11L7.38,12.38C8.77,11.22 10.54,10.5 12.5,10.5C16.04,10.5 19.05,12.81 20.1,16L22.47,15.22C21.08,11.03 17.15,8 12.5,8Z`,()=>this.travel(`undo`),!e?.canUndo)}
      ${L(`Redo`,`M18.4,10.6C16.55,9 14.15,8 11.5,8C6.85,8 2.92,11.03 1.54,15.22L3.9,16C4.95,12.81 7.95,10.5 11.5,10.5C13.45,10.5 15.23,11.22 16.62,12.38L13,16H22V7L18.4,10.6Z`,()=>this.travel(`redo`),!e?.canRedo)}
      ${I($?.saving?`Saving…`:`Save`,()=>this.save(),{kind:`primary`,disabled:!f7()||$?.saving})}
    </header>`}render(){let e=f7()?` Your edits are kept.`:``;return g`${this.toolbar()}
      <main>${$?this.view.render($):g`<p class="welcome muted">Loading…</p>`}</main>
      <footer>
        ${this.offline?gv(`warn`,`${this.offline} Reconnecting…${e}`):v}
        ${$?[ey($),hv($)]:v}
      </footer>
      ${$?.opened?uv($,$.opened):v}
      ${$?.question?ty($.question):v}`}};z([b({attribute:!1})],p7.prototype,`hass`,void 0),z([b({attribute:!1})],p7.prototype,`narrow`,void 0),z([x()],p7.prototype,`view`,void 0),z([x()],p7.prototype,`offline`,void 0),p7=z([y(`ws28xx-panel`)],p7);