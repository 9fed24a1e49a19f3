# Russian, written by a language model and not reviewed by a native speaker.
code: ru
decimal_mark: ","

units:
  kg: кг
  m: м
  s: с
  K: К
  rad: рад
  g: г
  t: т
  um: мкм
  mm: мм
  cm: см
  dm: дм
  km: км
  l: л
  ml: мл
  min: мин
  h: ч
  day: сут
  Hz: Гц
  mrad: мрад
  rev: об
  cSt: сСт
  N: Н
  mN: мН
  daN: даН
  kN: кН
  MN: МН
  kgf: кгс
  tf: тс
  Nmm: Н·мм
  Nm: Н·м
  Ncm: Н·см
  kNcm: кН·см
  kNm: кН·м
  MNm: МН·м
  Pa: Па
  mPa: мПа
  kPa: кПа
  MPa: МПа
  GPa: ГПа
  bar: бар
  cP: сП
  J: Дж
  kJ: кДж
  W: Вт
  kW: кВт
  MW: МВт
  million: млн
  deg: град
  µm: мкм
  μm: мкм
  ms: мс
  days: сут
  year: год
  years: лет
  rpm: об/мин
  arcmin: угл. мин

phrases:
  pass: соответствует
  fail: не соответствует
  inconclusive: не определено
  error: ошибка
  "true": да
  "false": нет
  none: нет
  all: все
  default: по умолчанию
  override: замена
  record: запись
  printed: напечатано
  corrected: исправлено
  derived: выведено
  secondary: из вторичного источника
  unverified: не проверено
  eq.: форм.
  table: табл.
  tables: табл.
  annex: приложение
  and: и
  or: или
  not: не
  if: если
  else: иначе
  when: при
  where: где
  over: по
  otherwise: иначе
  by: по
  between: между
  root: корень
  recurrence: рекуррентно
  first: сначала
  then: далее
  by trapezoids: методом трапеций
  given: задано
  outside the range: вне диапазона
  holds: выполняется
  does not hold: не выполняется
  cannot be decided: нельзя определить
  no value: нет значения
  Warning: Предупреждение
  Does not apply: Не применяется
  Outside the range: Вне области применимости
  Not assessed: Не оценивалось
  Overridden: Замененные значения
  Defaults: Значения по умолчанию
  Rests on secondary or unverified data: Опирается на вторичные или непроверенные данные
  Advice: Рекомендация
  Not compared: Не сравнивалось
  and {count} more: и еще {count}
  input {path}: исходное значение {path}
  default for {path}: значение по умолчанию для {path}
  "{path} is not given": "{path} не задано"
  "override: {reason}": "замена: {reason}"
  no earlier case applies: ни один из предыдущих случаев не подходит
  read from the table {table}, row {row}: по таблице {table}, строка {row}
  governed by {at}: определяет {at}
  interpolated between {entries}: интерполировано между {entries}
  No.: №
  "yes": да
  "no": нет
  Unless a line says otherwise, it is for {at}.: "Если не указано иное, строка относится к следующему: {at}."
  the largest of its {count} terms, at {at}, is {term}: наибольший из {count} членов ({at}) равен {term}
  by the formula {title}: по формуле {title}
  from the values at {at}: "по значениям для: {at}"
  "{name} has no value: {equation} holds nowhere from {low} to {high}.": "{name} не имеет значения: {equation} не выполняется нигде от {low} до {high}."
  "{name} has no single value: {equation} holds more than once from {low} to {high}.": "{name} не имеет единственного значения: {equation} выполняется от {low} до {high} более одного раза."
  "{name} has no value: from {low} to {high} the sides of {equation} jump past each other.": "{name} не имеет значения: от {low} до {high} части уравнения {equation} минуют друг друга скачком."
  "{name} has no value: {equation} cannot be computed all the way from {low} to {high}.": "{name} не имеет значения: {equation} вычисляется не всюду от {low} до {high}."
  "{name} has no value: its lower bound {low} lies above its upper bound {high}.": "{name} не имеет значения: нижняя граница {low} выше верхней {high}."
  No check applies to this case: К этому расчету не применима ни одна проверка
  lacks inputs; add {keys}: не хватает исходных данных; добавьте {keys}
  does not apply: не применяется
  Utilisation: Использование
  Verdict: Результат
  Checks: Проверки
  Check: Проверка
  Value and limit: Значение и предел
  Value: Значение
  Limit: Предел
  Quantity: Величина
  Symbol: Обозначение
  Unit: Единица
  Key: Ключ
  Name: Наименование
  Results: Результаты
  Verdicts, and the loads behind them: Результаты и нагрузки, на которых они основаны
  Governing check: Определяющая проверка
  At: Место
  Standard: Стандарт
  Calculation report: Отчет о расчете
  Document number: Номер документа
  Revision: Редакция
  Date: Дата
  Organisation: Организация
  Author: Разработал
  Checker: Проверил
  Approver: Утвердил
  Signature: Подпись
  Figure: Рисунок
  Contents: Содержание
  Inputs: Исходные данные
  Comparison: Сравнение
  Conclusion: Заключение
  Sources: Источники
  Figures: Рисунки
  Worked calculation: Подробный расчет
  "* marks a default": "* обозначает значение по умолчанию"
  The numbers behind each governing check: Значения, на которых основаны определяющие проверки
  The other elements, tabulated: Остальные элементы в таблице
  Source: Источник
  Printed there: В источнике напечатано
  Note: Примечание
  Corrections to the sources: Исправления к источникам
  No corrected formula or figure was used.: Исправленные формулы и значения не использовались.
  Documents: Документы
  Basis of a formula: Происхождение формулы
  Files of the standards: Файлы стандартов
  File: Файл
  stands in the source: приведено в источнике
  the source has a misprint; dimensions, statics or its own numbers show the right form: в источнике опечатка; верный вид следует из размерностей, статики или его собственных чисел
  not legible in the source; follows from statics or reproduces its numbers: в источнике неразборчиво; следует из статики или воспроизводит его числа
  from a third party's public implementation or data: из открытой реализации или данных третьей стороны
  from general knowledge of the standard; no source was opened: из общих сведений о стандарте; с источником не сверялось
  "{standard}: every check that applies holds.": "{standard}: все применимые проверки выполняются."
  "{standard}: {count} of {total} checks do not hold.": "{standard}: не выполняется проверок: {count} из {total}."
  "{standard}: no check fails, but no verdict can be given, for the reasons on the first page.": "{standard}: ни одна проверка не нарушена, но по причинам, указанным на первой странице, заключение дать нельзя."
  The highest utilisation is {share} ({check}).: Наибольшее использование составляет {share} ({check}).
  Click a number to see how it was reached.: Щелкните по числу, чтобы увидеть, как оно получено.
  Back: Назад
  Close: Закрыть
  It rests on: Основано на
  Summary: Сводка
  Values: Значения
  Tables: Таблицы
  Terms: Члены
  Allowed: Допустимо
  Valid: Корректно
  In SI: В СИ
  As issued: При выпуске
  Formula: Формула
  Part of: Относится к
  Included: Учтено
  Term: Член
  Second term: Второй член
  Applies: Применяется
  Holds: Выполняется
  State: Состояние
  An input is not valid: Одно из исходных значений некорректно
  Change a yellow cell on the sheet of inputs, and the verdict follows.: Измените желтую ячейку на листе исходных данных, и результат пересчитается.
  "A change that needs other sections, another order or a new solution makes it inconclusive: run again.": "После изменения, требующего других сечений, другого порядка или нового решения, результат не определен: повторите расчет."
  The number of steps is still that which was issued: Число шагов то же, что при выпуске
  The elements are still in the order that was issued: Порядок элементов тот же, что при выпуске
  The tables still give what they gave for a root: Таблицы дают для корня те же значения
  "Fixed value: a spreadsheet cannot solve this equation.": "Фиксированное значение: электронная таблица не решает это уравнение."
  The sections are still those that were issued: Сечения те же, что при выпуске
  "Fixed value: a spreadsheet cannot solve this eigenproblem.": "Фиксированное значение: электронная таблица не решает эту задачу на собственные значения."
  "Guards: a message below holds only where it has a verdict beside it": "Контроль: сообщение ниже действует, только если рядом с ним указан результат"
  Overlay: Надстройка
  Confirmed: Подтверждено
  Own factors, limits and choices: Собственные коэффициенты, пределы и решения
  Edition and standing: Издание и статус
  Given but not used: Задано, но не использовано
  overlay: надстройка
  overridden: заменено
  confirmed: подтверждено
  own: собственное
  second-hand: из вторичного источника
  not assessed: не оценивалось
  departure: отступление
  usual: обычно
  Since issue: После выпуска
  The table {table} has no entry for {lookup}.: В таблице {table} нет значения для {lookup}.
  It is needed at {places}.: "Оно требуется для: {places}."
  That follows from {paths}.: Это следует из {paths}.
  "{overlay} extends {base} and replaces {names}": "{overlay} расширяет {base} и заменяет {names}"
  "{overlay} extends {base} and replaces nothing": "{overlay} расширяет {base} и ничего не заменяет"
  "Confirmed for {path}: {reason}": "Подтверждено для {path}: {reason}"
  "Correct it, or stand by it with confirm: {{path}: REASON}": "Исправьте это или подтвердите записью confirm: {{path}: ПРИЧИНА}"
  The same holds for {count} more of {path}: "То же относится к другим элементам {path}, их число: {count}"
  "{path} = {value} is outside the usual {range} (a range of ours, not the standard's).": "{path} = {value} вне обычного диапазона {range} (диапазон наш, а не стандарта)."
  "{path} = {value} is {ratio} times {reference}, where {range} is usual (a range of ours, not the standard's).": Отношение {path} = {value} к {reference} равно {ratio}, а обычно оно {range} (диапазон наш, а не стандарта).
  "It may be a thousand times too small: check the unit and the decimal mark.": "Возможно, значение занижено в тысячу раз: проверьте единицу и десятичный знак."
  "It may be a thousand times too large: check the unit and the decimal mark.": "Возможно, значение завышено в тысячу раз: проверьте единицу и десятичный знак."
  "It may be a million times too small: check the unit.": "Возможно, значение занижено в миллион раз: проверьте единицу."
  "It may be a million times too large: check the unit.": "Возможно, значение завышено в миллион раз: проверьте единицу."
  "It may be a hundred times too small: check for a per cent sign.": "Возможно, значение занижено в сто раз: проверьте знак процента."
  "It may be in per cent: write the sign, or a fraction.": "Возможно, значение в процентах: напишите знак процента или долю."
  It may be ten times too small.: Возможно, значение занижено в десять раз.
  It may be ten times too large.: Возможно, значение завышено в десять раз.
  "It may be upside down: its reciprocal is usual.": "Возможно, отношение перевернуто: обычна обратная величина."
  Its sign may be wrong.: Возможно, неверен знак.
  "{path} is outside the usual {range}": "{path} вне обычного диапазона {range}"
  "There are further departures since issue: see the sheet of checks.": "После выпуска появились другие отступления: см. лист проверок."
  Choice: Выбор
  "Assumed in favour of the design": "Принято в пользу конструкции"
  "assumed": "принято"
  "not given": "не задано"
  "Not given: {keys}": "Не задано: {keys}"
  "The confirmation of {path} does not lift this, because one confirmation answers only one doubt.": "Подтверждение для {path} здесь не действует, так как одно подтверждение снимает только одно сомнение."
  "{path} gives {new} in place of {old}. That may be a slip, since the two differ in sign or by a factor of {factor} or more.": "{path} дает {new} вместо {old}. Возможна опечатка: значения различаются знаком или не менее чем в {factor} раз."
  "The value of {name} is not physically possible: {numbers}. Its bound is {bound}. Correct the override, the overlay or the input that it comes from.": "Значение {name} физически невозможно: {numbers}. Его граница: {bound}. Исправьте замену, надстройку или исходное значение, из которого оно получено."
  "It is physically possible only if {bound}": "Физически это возможно только при {bound}"
  "{name} is {new} in place of {old}.": "{name} равно {new} вместо {old}."
  "{name} is {new}, where the standard gives no value.": "{name} равно {new}; стандарт здесь значения не дает."
  "This case does not use {names}.": "В этом расчете не используется {names}."
  "These numbers are those of one variant.": "Эти числа относятся к одному из вариантов."
  "{name} = {new} ({reason}), where the standard gives no value": "{name} = {new} ({reason}); стандарт здесь значения не дает"
  "{name} = {new} ({reason}), in place of {old}": "{name} = {new} ({reason}), вместо {old}"
  "{name} = {new} ({reason}), in place of {low} to {high}": "{name} = {new} ({reason}), вместо значений от {low} до {high}"
  "There are {count} more such changes.": "Число других таких изменений: {count}."
  "{count} more elements of {name} change less.": "Другие элементы {name} меняются меньше, их число: {count}."
  "{name} comes out the same in this case.": "{name} в этом расчете получается тем же."
