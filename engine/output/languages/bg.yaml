# Bulgarian, written by a language model and not reviewed by a native speaker.
code: bg
decimal_mark: ","

# The method's source writes the international signs (kN, m, kg), except for stresses.
units:
  Pa: Па
  kPa: кПа
  MPa: МПа
  GPa: ГПа
  deg: °
  day: ден
  year: год.
  million: млн.

phrases:
  pass: отговаря
  fail: не отговаря
  inconclusive: неопределено
  error: грешка
  "true": да
  "false": не
  none: няма
  all: всички
  default: по подразбиране
  override: замяна
  record: запис
  printed: отпечатано
  corrected: поправено
  derived: изведено
  secondary: от вторичен източник
  unverified: непроверено
  eq.: форм.
  table: табл.
  tables: табл.
  annex: приложение
  and: и
  or: или
  not: не
  if: ако
  else: иначе
  when: при
  where: където
  over: по
  otherwise: иначе
  by: по
  between: между
  root: корен
  recurrence: рекурентно
  first: първо
  then: след това
  by trapezoids: по метода на трапците
  given: зададено
  outside the range: извън обхвата
  holds: изпълнено
  does not hold: не е изпълнено
  cannot be decided: не може да се определи
  no value: няма стойност
  Warning: Предупреждение
  Does not apply: Не се прилага
  Outside the range: Извън областта на валидност
  Not assessed: Не е оценено
  Overridden: Заменени стойности
  Defaults: Стойности по подразбиране
  Rests on secondary or unverified data: Основава се на вторични или непроверени данни
  Advice: Препоръка
  Not compared: Не е сравнено
  and {count} more: и още {count}
  input {path}: входна стойност {path}
  default for {path}: стойност по подразбиране за {path}
  "{path} is not given": "{path} не е зададено"
  "override: {reason}": "замяна: {reason}"
  no earlier case applies: никой от предходните случаи не е приложим
  read from the table {table}, row {row}: отчетено от таблица {table}, ред {row}
  governed by {at}: "меродавно: {at}"
  interpolated between {entries}: интерполирано между {entries}
  No.: №
  "yes": да
  "no": не
  Unless a line says otherwise, it is for {at}.: "Ако не е посочено друго, редът се отнася за: {at}."
  the largest of its {count} terms, at {at}, is {term}: най-големият от {count} члена ({at}) е {term}
  by the formula {title}: по формулата {title}
  from the values at {at}: "от стойностите за: {at}"
  "{name} has no value: {equation} holds nowhere from {low} to {high}.": "{name} няма стойност: {equation} не е изпълнено никъде от {low} до {high}."
  "{name} has no single value: {equation} holds more than once from {low} to {high}.": "{name} няма единствена стойност: {equation} е изпълнено повече от веднъж от {low} до {high}."
  "{name} has no value: from {low} to {high} the sides of {equation} jump past each other.": "{name} няма стойност: от {low} до {high} страните на {equation} се разминават със скок."
  "{name} has no value: {equation} cannot be computed all the way from {low} to {high}.": "{name} няма стойност: {equation} не може да се изчисли навсякъде от {low} до {high}."
  "{name} has no value: its lower bound {low} lies above its upper bound {high}.": "{name} няма стойност: долната граница {low} е над горната {high}."
  No check applies to this case: За този случай не е приложима нито една проверка
  lacks inputs; add {keys}: липсват входни данни; добавете {keys}
  does not apply: не се прилага
  Utilisation: Използване
  Verdict: Резултат
  Checks: Проверки
  Check: Проверка
  Value and limit: Стойност и граница
  Value: Стойност
  Limit: Граница
  Quantity: Величина
  Symbol: Означение
  Unit: Единица
  Key: Ключ
  Name: Наименование
  Results: Резултати
  Verdicts, and the loads behind them: Резултати и натоварванията, на които се основават
  Governing check: Меродавна проверка
  At: Място
  Standard: Стандарт
  Calculation report: Изчислителна записка
  Document number: Номер на документа
  Revision: Редакция
  Date: Дата
  Organisation: Организация
  Author: Изготвил
  Checker: Проверил
  Approver: Утвърдил
  Signature: Подпис
  Figure: Фигура
  Contents: Съдържание
  Inputs: Входни данни
  Comparison: Сравнение
  Conclusion: Заключение
  Sources: Източници
  Figures: Фигури
  Worked calculation: Подробно изчисление
  "* marks a default": "* означава стойност по подразбиране"
  The numbers behind each governing check: Стойности, на които се основават меродавните проверки
  The other elements, tabulated: Останалите елементи в таблица
  Source: Източник
  Printed there: В източника е отпечатано
  Note: Забележка
  Corrections to the sources: Поправки на източниците
  No corrected formula or figure was used.: Не са използвани поправени формули или стойности.
  Documents: Документи
  Basis of a formula: Произход на формулата
  Files of the standards: Файлове на стандартите
  File: Файл
  stands in the source: дадено е в източника
  the source has a misprint; dimensions, statics or its own numbers show the right form: в източника има печатна грешка; верният вид следва от размерностите, статиката или собствените му числа
  not legible in the source; follows from statics or reproduces its numbers: нечетливо в източника; следва от статиката или възпроизвежда числата му
  from a third party's public implementation or data: от публична реализация или данни на трета страна
  from general knowledge of the standard; no source was opened: от общи познания за стандарта; не е сверявано с източник
  "{standard}: every check that applies holds.": "{standard}: всички приложими проверки са изпълнени."
  "{standard}: {count} of {total} checks do not hold.": "{standard}: неизпълнени проверки: {count} от {total}."
  "{standard}: no check fails, but no verdict can be given, for the reasons on the first page.": "{standard}: никоя проверка не е нарушена, но по причините на първата страница не може да се даде заключение."
  The highest utilisation is {share} ({check}).: Най-високото използване е {share} ({check}).
  Click a number to see how it was reached.: Щракнете върху число, за да видите как е получено.
  Back: Назад
  Close: Затваряне
  It rests on: Основава се на
  Summary: Обобщение
  Values: Стойности
  Tables: Таблици
  Terms: Членове
  Allowed: Допустимо
  Valid: Валидно
  In SI: В SI
  As issued: При издаване
  Formula: Формула
  Part of: Част от
  Included: Включено
  Term: Член
  Second term: Втори член
  Applies: Прилага се
  Holds: Изпълнено
  State: Състояние
  An input is not valid: Някоя входна стойност е невалидна
  Change a yellow cell on the sheet of inputs, and the verdict follows.: Променете жълта клетка в листа с входни данни и резултатът ще се преизчисли.
  "A change that needs other sections, another order or a new solution makes it inconclusive: run again.": "След промяна, изискваща други сечения, друг ред или ново решение, резултатът е неопределен: повторете изчислението."
  The number of steps is still that which was issued: Броят на стъпките е същият като при издаването
  The elements are still in the order that was issued: Редът на елементите е същият като при издаването
  The tables still give what they gave for a root: Таблиците дават за корена същите стойности
  "Fixed value: a spreadsheet cannot solve this equation.": "Фиксирана стойност: електронната таблица не решава това уравнение."
  The sections are still those that were issued: Сеченията са същите като при издаването
  "Fixed value: a spreadsheet cannot solve this eigenproblem.": "Фиксирана стойност: електронната таблица не решава тази задача за собствени стойности."
  "Guards: a message below holds only where it has a verdict beside it": "Контрол: съобщение по-долу важи само ако до него е посочен резултат"
  Overlay: Надстройка
  Confirmed: Потвърдено
  Own factors, limits and choices: Собствени коефициенти, граници и решения
  Edition and standing: Издание и статут
  Given but not used: Зададено, но неизползвано
  overlay: надстройка
  overridden: заменено
  confirmed: потвърдено
  own: собствено
  second-hand: от вторичен източник
  not assessed: не е оценено
  departure: отклонение
  usual: обичайно
  Since issue: След издаването
  The table {table} has no entry for {lookup}.: Таблица {table} няма стойност за {lookup}.
  It is needed at {places}.: "Тя е необходима за: {places}."
  That follows from {paths}.: Това следва от {paths}.
  "{overlay} extends {base} and replaces {names}": "{overlay} разширява {base} и заменя {names}"
  "{overlay} extends {base} and replaces nothing": "{overlay} разширява {base} и не заменя нищо"
  "Confirmed for {path}: {reason}": "Потвърдено за {path}: {reason}"
  "Correct it, or stand by it with confirm: {{path}: REASON}": "Поправете го или го потвърдете с confirm: {{path}: ПРИЧИНА}"
  The same holds for {count} more of {path}: Същото важи за още {count} от {path}
  "{path} = {value} is outside the usual {range} (a range of ours, not the standard's).": "{path} = {value} е извън обичайния обхват {range} (обхватът е наш, а не на стандарта)."
  "{path} = {value} is {ratio} times {reference}, where {range} is usual (a range of ours, not the standard's).": Отношението на {path} = {value} към {reference} е {ratio}, а обичайното е {range} (обхватът е наш, а не на стандарта).
  "It may be a thousand times too small: check the unit and the decimal mark.": "Стойността може да е хиляда пъти по-малка: проверете единицата и десетичния знак."
  "It may be a thousand times too large: check the unit and the decimal mark.": "Стойността може да е хиляда пъти по-голяма: проверете единицата и десетичния знак."
  "It may be a million times too small: check the unit.": "Стойността може да е милион пъти по-малка: проверете единицата."
  "It may be a million times too large: check the unit.": "Стойността може да е милион пъти по-голяма: проверете единицата."
  "It may be a hundred times too small: check for a per cent sign.": "Стойността може да е сто пъти по-малка: проверете знака за процент."
  "It may be in per cent: write the sign, or a fraction.": "Стойността може да е в проценти: напишете знака или дроб."
  It may be ten times too small.: Стойността може да е десет пъти по-малка.
  It may be ten times too large.: Стойността може да е десет пъти по-голяма.
  "It may be upside down: its reciprocal is usual.": "Отношението може да е обърнато: обичайна е реципрочната стойност."
  Its sign may be wrong.: Знакът може да е грешен.
  "{path} is outside the usual {range}": "{path} е извън обичайния обхват {range}"
  "There are further departures since issue: see the sheet of checks.": "След издаването има нови отклонения: вижте листа с проверките."
  Choice: Избор
  "Assumed in favour of the design": "Прието в полза на конструкцията"
  "assumed": "прието"
  "not given": "не е зададено"
  "Not given: {keys}": "Не е зададено: {keys}"
  "The confirmation of {path} does not lift this, because one confirmation answers only one doubt.": "Потвърждението за {path} не важи тук, защото едно потвърждение отговаря само на едно съмнение."
  "{path} gives {new} in place of {old}. That may be a slip, since the two differ in sign or by a factor of {factor} or more.": "{path} дава {new} вместо {old}. Възможна е грешка: стойностите се различават по знак или поне {factor} пъти."
  "The value of {name} is not physically possible: {numbers}. Its bound is {bound}. Correct the override, the overlay or the input that it comes from.": "Стойността на {name} е физически невъзможна: {numbers}. Границата ѝ е {bound}. Поправете замяната, надстройката или входната стойност, от която произлиза."
  "It is physically possible only if {bound}": "Физически това е възможно само при {bound}"
  "{name} is {new} in place of {old}.": "{name} е {new} вместо {old}."
  "{name} is {new}, where the standard gives no value.": "{name} е {new}; стандартът тук не дава стойност."
  "This case does not use {names}.": "Това изчисление не използва {names}."
  "These numbers are those of one variant.": "Тези числа са за един от вариантите."
  "{name} = {new} ({reason}), where the standard gives no value": "{name} = {new} ({reason}); стандартът тук не дава стойност"
  "{name} = {new} ({reason}), in place of {old}": "{name} = {new} ({reason}), вместо {old}"
  "{name} = {new} ({reason}), in place of {low} to {high}": "{name} = {new} ({reason}), вместо стойности от {low} до {high}"
  "There are {count} more such changes.": "Брой на другите такива промени: {count}."
  "{count} more elements of {name} change less.": "Другите елементи на {name} се променят по-малко, брой: {count}."
  "{name} comes out the same in this case.": "{name} в това изчисление се получава същото."
