import type { Catalogue } from '../../core/messages.ts';
import { supplyMessages, tellForms } from '../../core/registry.ts';

/** The forms after 1, after 2 to 4, after 5, and after a fraction. */
const counted =
  (one: string, few: string, many: string, other: string) =>
  (start: string, end = '') => ({
    one: `${start} ${one}${end}`,
    few: `${start} ${few}${end}`,
    many: `${start} ${many}${end}`,
    other: `${start} ${other}${end}`,
  });
const characters = counted('znak', 'znaki', 'znaków', 'znaku');
const files = counted('plik', 'pliki', 'plików', 'pliku');
const records = counted('wpis', 'wpisy', 'wpisów', 'wpisu');

const atLeast = characters('Wpisz co najmniej {min}');
const atMost = characters('Wpisz najwyżej {max}');
const between = 'Wpisz od {min} do {max} znaków';
const number = 'Wpisz liczbę, np. {example}';
const negative = 'Wpisz zero lub więcej, np. {example}';
const long = 'Wpisz mniej cyfr, np. {example}';
const date = 'Wpisz prawidłową datę, np. {example}';
const words = 'niepowiązanych ze sobą słów';

const messages: Catalogue = {
  required: 'Wypełnij to pole',
  'required.choice': 'Wybierz jedną z opcji',
  'required.box': 'Zaznacz to pole, aby przejść dalej',
  'required.boxes': 'Zaznacz wszystkie wymagane pola',
  'required.file': 'Wybierz plik',
  'required.parts': 'Wypełnij wszystkie części',
  checked: 'Wybierz co najmniej {min}',
  'checked.exact': 'Wybierz dokładnie {min}',
  'checked.range': 'Wybierz od {min} do {max}',
  oneOf: 'Wpisz jedną z tych wartości: {choices}',
  equal: 'Wpisz to samo co w polu „{other}”',
  different: 'Wpisz coś innego niż w polu „{other}”',
  uniqueItems: 'Ta wartość występuje na liście więcej niż raz',

  integer: 'Wpisz liczbę całkowitą',
  'integer.range': 'Wpisz liczbę całkowitą od {min} do {max}',
  'integer.example': 'Wpisz liczbę całkowitą, np. {example}',
  'integer.negative': negative,
  'integer.long': long,
  number,
  'number.range': 'Wpisz liczbę od {min} do {max}',
  numeric: 'Wpisz liczbę z kropką dziesiętną, np. 12.5',
  'numeric.comma': 'Wpisz liczbę z przecinkiem dziesiętnym, np. 12,5',
  decimal: number,
  'decimal.negative': negative,
  'decimal.long': long,
  currency: 'Wpisz kwotę, np. {example}',
  'currency.negative': negative,
  'currency.long': long,
  percent: 'Wpisz wartość procentową, np. {example}',
  'percent.negative': negative,
  'percent.long': long,
  min: 'Wpisz {min} lub więcej',
  max: 'Wpisz {max} lub mniej',
  range: 'Wpisz wartość od {min} do {max}',
  exclusiveMinimum: 'Wpisz wartość większą niż {min}',
  exclusiveMaximum: 'Wpisz wartość mniejszą niż {max}',
  step: 'Wpisz wartość w odstępach co {step}, np. {below} lub {above}',

  date,
  'date.parts': 'Wpisz prawidłowy dzień, miesiąc i czterocyfrowy rok',
  'min.date': 'Wpisz termin nie wcześniejszy niż {min}',
  'max.date': 'Wpisz termin nie późniejszy niż {max}',
  'step.moment': 'Wybierz jedną z dostępnych dat lub godzin',
  after: 'Wpisz datę późniejszą niż „{other}”',
  'after.time': 'Wpisz godzinę późniejszą niż „{other}”',
  'after.number': 'Wpisz liczbę większą niż w polu „{other}”',
  'after.unread': date,
  before: 'Wpisz datę wcześniejszą niż „{other}”',
  'before.time': 'Wpisz godzinę wcześniejszą niż „{other}”',
  'before.number': 'Wpisz liczbę mniejszą niż w polu „{other}”',
  'before.unread': date,

  length: characters('Wpisz dokładnie {length}'),
  'length.range': between,
  minLength: atLeast,
  maxLength: atMost,
  'min.length': atLeast,
  'max.length': atMost,
  'range.length': between,
  digits: 'Wpisz tylko cyfry',
  'digits.exact': counted('cyfrę', 'cyfry', 'cyfr', 'cyfry')('Wpisz {count}'),
  digitsBetween: 'Wpisz od {min} do {max} cyfr',
  alpha: 'Wpisz tylko litery',
  alphanumeric: 'Wpisz tylko litery i cyfry',
  plaintext: 'Wpisz tylko cyfry i litery od A do Z, bez polskich znaków',
  noHtml: 'Usuń znaczniki HTML lub wstaw spację po każdym znaku <',
  pattern: 'Użyj wymaganego formatu',

  email: 'Wpisz adres e-mail, np. nazwa@example.com',
  url: 'Wpisz adres strony, np. https://example.com',
  phone: 'Wpisz numer telefonu, np. {example}',
  'phone.intl': 'Wpisz numer telefonu z numerem kierunkowym kraju, np. {example}',
  postal: 'Wpisz kod pocztowy, np. {example}',
  'postal.zip': 'Wpisz amerykański kod pocztowy, np. {example}',
  ssn: 'Wpisz amerykański numer ubezpieczenia społecznego, np. {example}',
  'ssn.check': 'Sprawdź każdą cyfrę i wpisz prawidłowy amerykański numer ubezpieczenia społecznego, np. {example}',
  cpf: 'Wpisz numer CPF, np. {example}',
  'cpf.check': 'Sprawdź każdą cyfrę i wpisz prawidłowy numer CPF, np. {example}',
  cnpj: 'Wpisz numer CNPJ, np. {example}',
  'cnpj.check': 'Sprawdź każdy znak i wpisz prawidłowy numer CNPJ, np. {example}',
  iban: 'Wpisz numer IBAN, np. {example}',
  'iban.check': 'Sprawdź każdy znak i wpisz prawidłowy numer IBAN, np. {example}',
  card: 'Wpisz numer karty, np. {example}',
  'card.check': 'Sprawdź każdą cyfrę i wpisz prawidłowy numer karty, np. {example}',

  password: 'Wpisz co najmniej 8 znaków, w tym wielką literę, małą literę i cyfrę',
  strength: `To hasło zbyt łatwo odgadnąć. Dodaj kilka ${words}`,
  'strength.common': `To hasło za bardzo przypomina jedno z często używanych. Użyj kilku ${words}`,
  'strength.keyboard': `Ciągi sąsiednich klawiszy łatwo odgadnąć. Użyj kilku ${words}`,
  'strength.repeat': `Powtórzenia łatwo odgadnąć. Użyj kilku ${words}`,
  'strength.sequence': `Ciągi takie jak abc lub 123 łatwo odgadnąć. Użyj kilku ${words}`,
  'strength.date': `Daty i lata łatwo odgadnąć. Użyj kilku ${words}`,
  'strength.word': `Pojedyncze słowo lub imię łatwo odgadnąć. Dodaj kilka ${words}`,

  fileSize: 'Plik {file} jest za duży. Wybierz plik o rozmiarze do {max}',
  fileType: 'Plik {file} ma niewłaściwy typ. Wybierz jeden z tych typów: {types}',
  files: files('Wybierz co najmniej {min}'),
  'files.exact': files('Wybierz dokładnie {min}'),
  'files.max': files('Wybierz najwyżej {max}'),
  'files.range': 'Wybierz od {min} do {max} plików',

  badInput: 'Uzupełnij lub popraw tę wartość',
  invalid: 'Sprawdź tę wartość',
  remote: 'Nie można przyjąć tej wartości. Wpisz inną',
  error: 'Nie udało się sprawdzić tej wartości. Spróbuj ponownie',
  network: 'Nie udało się sprawdzić tej wartości. Sprawdź połączenie i spróbuj ponownie',
  timeout: 'Sprawdzanie trwało zbyt długo. Spróbuj ponownie',
  unavailable: 'Nie udało się wczytać części formularza. Sprawdź połączenie i spróbuj ponownie',
  offered: 'Wybierz jedną z dostępnych opcji',
  'offered.fixed': 'Tej wartości nie można zmienić',
  repeated: 'Tę wartość wysłano więcej niż raz. Wpisz ją tylko raz',
  trap: 'Formularz nie został przyjęty, ponieważ wypełniono ukryte pole. Wyślij go ponownie',
  'limit.rows': 'Lista nie może mieć więcej wierszy niż {max}',
  'limit.fields': 'Formularz nie może mieć więcej pól niż {max}',
  'limit.nesting': 'Nazwy nie mogą mieć więcej poziomów zagnieżdżenia niż {max}',

  'ui.pending': 'Sprawdzanie…',
  'ui.summary': counted('błąd', 'błędy', 'błędów', 'błędu')('Popraw {count}'),
  'ui.line': '{field}: {message}',
  'ui.yes': 'Tak',
  'ui.no': 'Nie',
  'ui.back': 'Wstecz',
  'ui.next': 'Dalej',
  'ui.finish': 'Wyślij',
  'ui.progress': 'Postęp',
  'ui.step': 'Krok {number} z {count}',
  'ui.step.unnamed': 'Krok {number}',
  'ui.change': 'Zmień',
  'ui.change.field': 'Zmień: {field}',
  'ui.unanswered': 'Brak odpowiedzi',
  'ui.changes': counted(
    'niezapisana zmiana',
    'niezapisane zmiany',
    'niezapisanych zmian',
    'niezapisanej zmiany',
  )('{count}'),
  'ui.changes.none': 'Brak zmian',
  'ui.help': 'Pomoc',
  'ui.help.with': 'Pomoc do pola „{field}”',
  'ui.help.close': 'Zamknij',
  'ui.strength': 'Siła hasła',
  'ui.strength.0': 'Bardzo słabe',
  'ui.strength.1': 'Słabe',
  'ui.strength.2': 'Średnie',
  'ui.strength.3': 'Silne',
  'ui.strength.4': 'Bardzo silne',

  'ui.row': 'Pozycja {number}',
  'ui.row.named': '{label} {number}',
  'ui.row.line': '{row}, {line}',
  'ui.row.add': 'Dodaj',
  'ui.row.addAnother': 'Dodaj więcej',
  'ui.row.remove': 'Usuń',
  'ui.row.action': '{action}: {row}',
  'ui.row.added': 'Dodano: {row}',
  'ui.row.removed': 'Usunięto: {row}',
  'ui.row.max': counted('pozycję', 'pozycje', 'pozycji', 'pozycji')('Ta lista może zawierać najwyżej {max}'),
  'ui.row.maxFields': 'Ten formularz nie może mieć więcej pól niż {max}',

  'ui.draft.restored': 'Przywrócono Twoje wcześniejsze odpowiedzi.',
  'ui.draft.discard': 'Zacznij od nowa',
  'ui.draft.posted': 'Ten formularz został już przez Ciebie wysłany.',
  'ui.draft.restore': 'Przywróć te odpowiedzi',
  'ui.draft.unsaved':
    'Pamięć tej przeglądarki jest pełna lub zablokowana, więc po opuszczeniu strony Twoje odpowiedzi zostaną utracone.',
  'ui.send.busy': 'Wysyłanie…',
  'ui.send.done': 'Dziękujemy. Twoje odpowiedzi zostały wysłane.',
  'ui.send.stored': 'Dziękujemy. Twoje odpowiedzi zostały zapisane w tej przeglądarce.',
  'ui.send.mail':
    'Powinien się teraz otworzyć program pocztowy z Twoimi odpowiedziami. Wyślij z niego wiadomość na adres {address}.',
  'ui.send.network': 'Nie udało się wysłać odpowiedzi. Nadal są w formularzu: sprawdź połączenie i spróbuj ponownie.',
  'ui.send.status':
    'Serwer nie przyjął odpowiedzi (błąd {status}). Nadal są w formularzu, więc możesz spróbować ponownie.',
  'ui.send.storage':
    'Nie udało się zapisać odpowiedzi, ponieważ pamięć tej przeglądarki jest pełna lub zablokowana. Nadal są w formularzu.',
  'ui.send.setup': 'Nie udało się wysłać odpowiedzi, ponieważ ten formularz jest nieprawidłowo skonfigurowany.',
  'ui.send.retry': 'Spróbuj ponownie',

  'ui.records.count': records('{count}'),
  'ui.records.none': 'Nie ma jeszcze wpisów',
  'ui.records.actions': 'Działania',
  'ui.records.delete': 'Usuń',
  'ui.records.deleteOne': 'Usuń wpis {number}',
  'ui.records.deleted': 'Usunięto wpis {number}.',
  'ui.records.undo': 'Cofnij',
  'ui.records.restored': 'Przywrócono wpis.',
  'ui.records.download': 'Pobierz jako {format}',
  'ui.records.text': 'tekst',
  'ui.records.blocked': 'Pamięć tej przeglądarki jest pełna lub zablokowana.',
  'ui.records.unreadable': records(
    'Pominięto {count}',
    ' z powodu uszkodzenia lub zapisu w nowszej wersji. Dane pozostały bez zmian.',
  ),
};

supplyMessages('pl', messages);
tellForms('messages');

export default messages;
