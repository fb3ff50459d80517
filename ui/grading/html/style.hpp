#pragma once

#include <string_view>

namespace espalier::grading {

/// A class named for a status sets --ink and --tint for all inside it.
inline constexpr std::string_view reportStyle = R"css(
:root { color-scheme: light dark; --page: #f7f4ee; --card: #fff; --text: #26231f; --soft: #6b645a;
  --line: #e3ddd1; --green: #23713c; --amber: #8f5e00; --red: #b52f20; --violet: #7442a8;
  --blue: #1c62a8; --math: "STIX Two Text", STIXGeneral, STIX, "Times New Roman", "Cambria Math", serif }
@media screen and (prefers-color-scheme: dark) {
  :root { --page: #1b1a18; --card: #252320; --text: #ece7de; --soft: #a9a194; --line: #3c3832;
    --green: #74cc8f; --amber: #e8b64f; --red: #ff8f80; --violet: #c6a0f0; --blue: #7db8f5 } }
.solved, .oracle { --ink: var(--green) }
.incomplete, .hole { --ink: var(--amber) }
.invalid, .wrong, .refuted, .lost { --ink: var(--red) }
.disallowed { --ink: var(--violet) }
.review, .unreadable { --ink: var(--blue) }
.adjusted { --ink: var(--text) }
.missing, .unverified { --ink: var(--soft) }
.solved, .incomplete, .invalid, .disallowed, .review, .missing, .hole, .wrong, .refuted, .lost,
.unreadable, .adjusted {
  --tint: color-mix(in srgb, var(--ink) 13%, transparent) }

* { box-sizing: border-box }
body { margin: 0 auto; padding: 40px 24px; max-width: 1120px; background: var(--page);
  color: var(--text); font: 15px/1.5 system-ui, sans-serif; overflow-wrap: break-word }
h1 { margin: 0; font: 600 34px/1.2 var(--math) }
h2 { margin: 40px 0 12px; font-size: 13px; letter-spacing: .08em; text-transform: uppercase; color: var(--soft) }
a { color: inherit; text-underline-offset: 3px; text-decoration-color: var(--soft) }
small, .aside, footer { color: var(--soft); font-size: 13px; font-weight: 400 }
footer { margin-top: 40px }
.card { background: var(--card); border: 1px solid var(--line); border-radius: 10px }
.goal { font: 17px/1.4 var(--math) }

.figures { display: grid; grid-template-columns: repeat(auto-fit, minmax(150px, 1fr)); gap: 12px; margin-top: 24px }
.figures div { padding: 14px 18px; color: var(--soft) }
.figures b { display: block; font-size: 28px; line-height: 1.2; color: var(--ink, var(--text)) }

.scroll { overflow-x: auto }
table { width: 100%; border-collapse: collapse }
th, td { padding: 8px 14px; text-align: left; border-top: 1px solid var(--line); font-variant-numeric: tabular-nums }
thead th { border: 0; font-size: 13px; color: var(--soft) }
tbody th { font-weight: 600 }
.number { text-align: right; white-space: nowrap }
.marks td, .marks thead th + th { width: 110px; padding: 5px 4px; text-align: center }
.marks td a { display: block; min-width: 48px; padding: 3px 6px; border-radius: 6px; color: var(--ink);
  background: var(--tint); text-decoration: none; white-space: nowrap }
.bar { display: flex; gap: 2px; width: 200px; height: 12px; border-radius: 6px; overflow: hidden }
.bar span { background: var(--ink) }
.bar .missing { background: var(--line) }
.pill { padding: 2px 10px; border-radius: 12px; font-size: 13px; font-weight: 400; white-space: nowrap;
  color: var(--ink); background: var(--tint) }
.key { display: flex; flex-wrap: wrap; gap: 6px; margin: 10px 0 }
ul { margin: 0; padding: 12px 20px 12px 38px }
ul.review { border-left: 4px solid var(--ink) }

.student { margin-bottom: 20px; content-visibility: auto; contain-intrinsic-size: auto 900px }
.student h3, .answer h4 { display: flex; flex-wrap: wrap; align-items: baseline; gap: 4px 12px; margin: 0 }
.student h3 { padding: 14px 20px; font-size: 19px }
.student .number { margin-left: auto }
.student ul, .answer { border-top: 1px solid var(--line) }
.answer { padding: 12px 20px }
.answer p { margin: 8px 0 0 }
.answer .why { color: var(--ink); white-space: pre-line }
.answer .asked { color: var(--soft); white-space: pre-line }
.answer .comment { padding-left: 12px; border-left: 3px solid var(--blue) }
.typed { margin: 10px 0 0; padding: 10px 14px; border-radius: 6px; background: var(--page);
  font: 17px/1.4 var(--math); white-space: pre-wrap; overflow-wrap: anywhere }
.filled { width: auto; margin-top: 10px; font: 17px/1.4 var(--math) }
.filled th, .filled td { padding: 2px 14px; text-align: center }
.filled thead th { font: inherit; color: inherit; white-space: nowrap }
details { margin-top: 12px }
summary { color: var(--soft); cursor: pointer }
h1 + .student { margin-top: 24px }
.why a { margin-left: 10px; font-size: 13px; color: var(--soft); white-space: nowrap }
.model span { display: inline-block; margin: 2px 0 2px 4px; padding: 1px 10px; border: 1px solid var(--line);
  border-radius: 6px; font: 17px/1.4 var(--math) }

/* The reversed column makes a tall tree open at its root. */
.tree { display: flex; flex-direction: column-reverse; max-height: 80vh; margin-top: 10px; overflow: auto }
.tree.downwards { display: block; max-height: none }
.tree svg { display: block; flex: none; width: 100%; margin: 0 auto; font-family: var(--math); --ink: var(--text); --tint: none }
.tree text { fill: var(--ink); white-space: pre }
.tree tspan { font-style: italic }
.tree .muted { fill: var(--soft) }
.tree .accent { fill: var(--blue) }
.tree g .muted, .tree path { fill: var(--ink) }
.tree path[stroke] { fill: none; stroke: var(--ink) }
.tree rect { fill: var(--tint) }
.tree g { scroll-margin: 160px }
.tree :target rect { stroke: var(--ink) }

@media print {
  body { max-width: none; padding: 0; background: none; print-color-adjust: exact }
  .student { content-visibility: visible; break-before: page }
  .answer { break-inside: avoid }
  .tree { display: block; max-height: none; overflow: visible }
  .tree svg { min-width: 0 !important } }
)css";

} // namespace espalier::grading
