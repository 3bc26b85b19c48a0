# The pages' own words in English, model-written. Every language has the same keys and the same {fields}.

# The language itself
own_name: English
decimal_mark: "."
months.short: Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec

# In formulas and values
and: and
or: or
not: not
yes: yes
no: no
given: given
if: if
applies_if: applies if
where: where
because: because
where_items: for the items with
solved_for: solved for
solved: solved numerically
no_value: no value
has_no_value: has no value
items: "{count} values"
items.same: each of {count}
unit.year: year
units.year: years

# Every page
workbench: Workbench
read: Read
calculate: Calculate
compare: Compare
language: Language
skip: Skip to the content
home: Go to the first page
home.title: The rules, as they are computed
home.lead: >-
  Every formula on these pages is set from the file that the calculation runs on. Choose a region to read its texts.
home.texts: Read the rules, as they are computed
fingerprint: Fingerprint of the rules
disclaimer: >-
  Not an official text or tool: the published text prevails. Labels and translations are written by a language model.
offline: The workbench does not answer, so this page is not up to date. Start recupera serve again.
faults: "Faults in the rules: {count}"
checking: Checking the rules…
broken: The rules cannot be used as they are
broken.help: Correct the file and save it. This page comes back by itself.
not_found: There is no such page
too_large: The upload is larger than {size} MB
refused: This request cannot be answered
task.running: Working…
task.cancel: Cancel
task.cancelled: The calculation was stopped.
task.again: Start again

# Read
region: Region
contents: Contents
index: Index of equations and quantities
search: Search
search.label: Number, symbol or word
search.for: Search for “{query}”
search.nothing: Nothing was found in this region.
in_force: For dates
extends: Builds on
replaced: Own version of {region}
kind.equation: Rule
kind.constraint: Constraint
kind.requirement: Requirement
kind.caution: Our check
kind.quantity: Quantity
kind.list: List
kind.source: Source
kind.erratum: Erratum
kind.region: Region
quantity: Quantity
symbol: Symbol
value: Value
unit: Unit
range: Range
choices: Choices
list: One value for each of
file: File
name_in_case: Name in files
input: Input
inputs: Inputs
result: Result
results: Results
feeds: Feeds
concerns: Concerns
empirical: Empirical formula
given_by: How it is found
used_by: Where it is used
graph: What it depends on
graph.help: >-
  Each quantity is computed from those joined to it below, in one case or another. A dashed box is an input. +n counts
  the quantities not drawn: follow the box to see them.
erratum: Erratum
errata: Errata
reading.printed: as printed
reading.corrected: corrected
reading.default: default
examples: Examples
example.holds: holds
example.fails: fails
example.refused: refused
try: Open in the calculator
history: History
history.first: Original text
history.changed: Another version
history.amended: Amended by {acts}
history.inserted: Inserted by {acts}
history.repealed: Repealed by {acts}
history.lapsed: No longer applies
history.expired: After the end of {acts}
history.always: On all dates

# Calculate
calculate.start: Choose a region and a question, open a case file, or start from an example.
calculate.forms: Choose a form
to-result: Go to the result
date.own: If empty, the date of the case.
date: Date
date.help: today if empty
name: Name of the case
question: Question
question.all: Every result that the answers allow
question.others: Intermediate quantities
group.asked: Inputs
group.asked.help: A number may carry a unit of its own.
group.defaults: Values with a default
group.defaults.help: An empty field takes the value shown in it.
group.instead: Or have it computed
group.instead.help: If you lack a value above, it can follow from these.
group.optional: Optional
group.optional.help: Giving one of these may change the calculation.
group.checks: For the requirements
group.checks.help: Without these, some requirements stay unchecked.
group.further: Further answers
group.further.help: The question does not ask for these now. They stay in the case until you clear them.
more: Other quantities, dates and errata
add: Give another quantity
add.help: A value that you give takes the place of its equation.
uncertainty: Measurement uncertainty
uncertainty.lead: >-
  Give the ± of each input that you are unsure of. For a normal distribution, give it as the certificate does, with
  its k.
correlations: Correlations, if any
uncertainty.help: As in a case file, with decimal points.
list.help: One value for all items, or one for each with ; between them
list.choose: Choose a file…
list.other: Choose another file…
remove: Remove
rows: Rows
row.name: Name
row.add: Add a row
row.chosen: "{among}: the one named “{name}” is used; there are {count}."
paste.help: >-
  A row for each. Copy them from a spreadsheet, with or without headings, and paste them into the first cell.
paste.headings: >-
  Nothing was pasted, since none of these headings names a column: {headings}. Copy the numbers alone, in the order of
  the table.
paste.unused: "These columns were left out, since their heading is not understood or stands twice: {headings}."
paste.size: Nothing was pasted. From this cell there is room for {columns} columns, and the table takes {rows} rows.
load: Load
load.case: Open a case…
save: Save the case
new: New
samples: Start from an example
still_missing: Still needed
still_wrong: To correct
error.out-of-range: It must be {range}.
error.per-cent: If you mean per cent, write {text} %.
error.fraction: This field is in per cent. Write {hundredfold}, or {text} % if you mean that.
error.no-rows: This region takes no rows of inputs. Remove all but one.
error.list-gone: The file is no longer held by the workbench. Choose it again.
error.not-a-number: This is not a number.
error.ambiguous: "{text} can be read in two ways. Write {whole} or {fraction}."
error.list: Put ; between the values, and no space inside a number.
error.unknown-name: This region has no such quantity. Clear the field.
error.no-file: Choose a file first.
error.no-region: The case file names no region. Choose one, then open the file again.
error.list-file: >-
  The case names the file {file}, which the workbench does not open by itself. Choose it in the form, under the
  inputs.
error.mend-first: Complete and correct the answers first.
error.bare-number: A bare number is in {unit}; if you mean another unit, write it.
error.not-whole: It must be a whole number.
error.limit: This number is too long, too large or too small.
error.unit: What follows the number is not a unit that converts to {unit}.
error.no-unit: Give a number without a unit, or a percentage.
error.choice: "It must be one of: {choices}."
error.item: "Value {number}: {message}"
error.one-value: Give one value, not a list.
error.too-many: The list is too long.
error.date: This is not a date on which the region has rules.
failure.missing: Inputs are lacking.
failure.result-out-of-range: An equation gives a value outside its range.
failure.undefined: A formula has no value, as in a division by zero.
failure.no-root: An equation has no solution.
failure.many-roots: An equation has more than one solution.
failure.guard-overlap: Two rules apply at once.
failure.no-equation: No equation covers this case.
failure.not-in-force: An equation that is needed is not in force on this date.
failure.list-length: The lists differ in length.
failure.other: The calculation cannot be completed.
failure.inputs: "Inputs concerned: {names}."
chart.none: No curve can be drawn between these ends.
chart: Chart
chart.over: Over the input
chart.from: From
chart.to: To
chart.own: Your case
chart.limit: limit {value}
chart.chosen: The whole curve is for {name}.
months.title: Month by month
months.table: As a table
solve: Which value do I need?
solve.for: Find the input
solve.of: So that
solve.is: Is
solve.least: at least {low}
solve.most: at most {high}
solve.between: from {low} to {high}
solve.exactly: "{low}"
solve.any: any value
solve.none: No value of this input gives that.
solve.nearest: The nearest is
solve.apply: Use
advice: What to change to pass
advice.for: "{limit}. Any one of these meets its limit, and keeps the limits that are met:"
advice.duties: "Required in any case: {duties}."
advice.none: No single input is enough.
sheet: Spreadsheet
sheet.title: Compute a spreadsheet of units
sheet.lead: You see each row’s results and whether they may be used, and get the file back with them as new columns.
sheet.own: Your own spreadsheet
sheet.many: Many cases, from a spreadsheet
sheet.base: >-
  For values that all rows share, such as a list from a file, or for a sheet to fill in, start from the form:
sheet.row: Row
sheet.error: not computed
sheet.void: without a value
sheet.failing: failing
sheet.notices: Reasons and notices
sheet.worst: The worst come first. Open a row to see its calculation and what to change.
sheet.all: "For every row:"
sheet.help: >-
  A row for each case, and a column for each input, headed by its name or label. A unit may follow in brackets.
sheet.decimal: Decimal mark
sheet.detect: as the file shows
sheet.shared: Where a row gives no value, take the answer from the form
sheet.run: Compute the sheet
sheet.blank: Download a sheet to fill in
sheet.rows: rows
sheet.first: "{count} rows are shown; the file has all."
sheet.download: Download {name}

# A result
requirements: Requirements
standing: Standing
standing.valid: It may be used.
standing.superseded: "It may be used only where this text still applies: {texts}."
standing.verdict: The inputs bear this verdict out.
standing.unproven: It is not yet shown that this may be used.
standing.doubtful: Check the following before you use it.
standing.invalid: It may not be used.
reason.give: "To give:"
reason.either: "One of these is enough to show it:"
reason.see: "See:"
margin: Margin
margin.test: Limit or duty
margin.limit: Limit
details: More figures
status.met: met
status.not_met: not met
status.not_checked: not checked
status.not_reported: does not apply
lacks: lacks
skipped: "Not computed: {result}. It lacks"
notice.other: "Reading used: {used}. The other one ({other}) gives"
notice.none: "Reading used: {used}. The other one ({other}) gives no result:"
notice.erratum: The source can be read in two ways
origin.given: Given
origin.instead: Given, not computed
origin.default: Default
origin.assumption: Default, our assumption
working: Calculation
working.digits: Numbers are shown to six significant digits. The calculation keeps all of them.
step: step {number}
uses: Uses
unfold: Open or close all
budget: Uncertainty budget
budget.combined: combined standard uncertainty {u}; coverage factor {k}
budget.distribution: Distribution
budget.u: Standard uncertainty
budget.sensitivity: Sensitivity
budget.share: Share
budget.correlation: Correlation of
budget.corner: The result has a corner at these inputs. The steeper slope was taken.
budget.cliff: Within the interval the result jumps. The uncertainty stated does not cover that.
budget.edge: In a part of the interval there is no result.
budget.no-sensitivity: To first order, the stated uncertainties do not change the result.
distribution.normal: normal
distribution.rectangular: rectangular
distribution.triangular: triangular

# The report
report: Calculation report
report.open: Report and PDF
report.print: Print or save as PDF
report.head: For the report’s heading
report.project: Project
report.author: Author
report.reference: Reference
datasheet: Product fiche
workbook: Live workbook
report.download: Download the report
report.basis: Basis
report.files: Taken from a file
report.results: The results in full
report.written: Written on
report.reading: Reading used
report.others: Given, but in no step of the calculation
report.texts: About the texts
report.reproduce: To reproduce this report
report.program: Program
report.command: Command
report.embedded: carried inside the HTML file
case_file: Case file

# Compare
compare.title: Two regions, or two dates
compare.dates: "{region}, before and from {day}"
compare.differs: The two differ in substance.
compare.same: There is no difference of substance.
compare.elsewhere: "Not shown here, but different on {date}: {ids}"
edit.title: My edit against the shipped rules
edit.lead: See a draft act, or your edited rule files, beside the original, and which units it moves on any date.
edit.open: Compare my edit
edit.serving: These are edited rules.
edit.act: Draft act
edit.act.help: >-
  It is laid over the rules for this comparison only. To compare edited files, start with recupera serve --rules DIR.
edit.act.edited: Optional. It is laid over your edited rules, for this comparison only.
edit.act.file: Or an act from a file
edit.units: "A spreadsheet of units (now: {now})"
edit.examples: the example cases
edit.before: Original
edit.after: My edit
edit.same: There is no difference of substance on any date.
edit.moved: "Units that move: {moved} of {count}"
edit.other-reading: "With each erratum read the other way, this differs too:"
edit.redline: Download the redline
side.left: Left
side.right: Right
change.changed: Changed
change.only: Only for
change.rewritten: Rewritten, same value
change.wording: Wording
change.absent: Has no such rule.
witness: A case that shows the difference
downstream: May change
change.one_sided: Nothing that both sides compute depends on it.
