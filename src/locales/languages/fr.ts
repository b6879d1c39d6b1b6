import type { Catalogue } from '../../core/messages.ts';
import { supplyMessages, tellForms } from '../../core/registry.ts';

const counted =
  (one: string, other: string, many = `de ${other}`) =>
  (start: string) => ({ one: `${start} ${one}`, many: `${start} ${many}`, other: `${start} ${other}` });
const characters = counted('caractère', 'caractères');
const files = counted('fichier', 'fichiers');

const atLeast = characters('Saisissez au moins {min}');
const atMost = characters('Saisissez au maximum {max}');
const between = 'Saisissez entre {min} et {max} caractères';
const number = 'Saisissez un nombre, par exemple {example}';
const negative = 'Saisissez un nombre positif ou nul, par exemple {example}';
const long = 'Saisissez moins de chiffres, par exemple {example}';
const date = 'Saisissez une date valide, par exemple {example}';
const words = 'quelques mots sans rapport entre eux';
const unreadable = 'sont endommagés ou proviennent d’une version plus récente. Ils ont été laissés tels quels.';

const messages: Catalogue = {
  required: 'Remplissez ce champ',
  'required.choice': 'Choisissez une option',
  'required.box': 'Cochez cette case pour continuer',
  'required.boxes': 'Cochez toutes les cases obligatoires',
  'required.file': 'Choisissez un fichier',
  'required.parts': 'Remplissez toutes les parties',
  checked: 'Choisissez-en au moins {min}',
  'checked.exact': 'Choisissez-en exactement {min}',
  'checked.range': 'Choisissez-en entre {min} et {max}',
  oneOf: 'Saisissez l’une de ces valeurs\u00a0: {choices}',
  equal: 'Saisissez la même valeur que dans «\u00a0{other}\u00a0»',
  different: 'Saisissez une autre valeur que dans «\u00a0{other}\u00a0»',
  uniqueItems: 'Cette valeur figure plusieurs fois dans la liste',

  integer: 'Saisissez un nombre entier',
  'integer.range': 'Saisissez un nombre entier compris entre {min} et {max}',
  'integer.example': 'Saisissez un nombre entier, par exemple {example}',
  'integer.negative': negative,
  'integer.long': long,
  number,
  'number.range': 'Saisissez un nombre compris entre {min} et {max}',
  numeric: 'Saisissez un nombre avec un point décimal, par exemple 12.5',
  'numeric.comma': 'Saisissez un nombre avec une virgule décimale, par exemple 12,5',
  decimal: number,
  'decimal.negative': negative,
  'decimal.long': long,
  currency: 'Saisissez un montant, par exemple {example}',
  'currency.negative': negative,
  'currency.long': long,
  percent: 'Saisissez un pourcentage, par exemple {example}',
  'percent.negative': negative,
  'percent.long': long,
  min: 'Saisissez {min} ou plus',
  max: 'Saisissez {max} ou moins',
  range: 'Saisissez une valeur comprise entre {min} et {max}',
  exclusiveMinimum: 'Saisissez une valeur supérieure à {min}',
  exclusiveMaximum: 'Saisissez une valeur inférieure à {max}',
  step: 'Saisissez une valeur par pas de {step}, par exemple {below} ou {above}',

  date,
  'date.parts': 'Saisissez un jour, un mois et une année à quatre chiffres valides',
  'min.date': 'Saisissez {min} au plus tôt',
  'max.date': 'Saisissez {max} au plus tard',
  'step.moment': 'Choisissez l’une des dates ou des heures proposées',
  after: 'Saisissez une date postérieure à «\u00a0{other}\u00a0»',
  'after.time': 'Saisissez une heure postérieure à «\u00a0{other}\u00a0»',
  'after.number': 'Saisissez un nombre supérieur à «\u00a0{other}\u00a0»',
  'after.unread': date,
  before: 'Saisissez une date antérieure à «\u00a0{other}\u00a0»',
  'before.time': 'Saisissez une heure antérieure à «\u00a0{other}\u00a0»',
  'before.number': 'Saisissez un nombre inférieur à «\u00a0{other}\u00a0»',
  'before.unread': date,

  length: characters('Saisissez exactement {length}'),
  'length.range': between,
  minLength: atLeast,
  maxLength: atMost,
  'min.length': atLeast,
  'max.length': atMost,
  'range.length': between,
  digits: 'Saisissez uniquement des chiffres',
  'digits.exact': counted('chiffre', 'chiffres')('Saisissez {count}'),
  digitsBetween: 'Saisissez entre {min} et {max} chiffres',
  alpha: 'Saisissez uniquement des lettres',
  alphanumeric: 'Saisissez uniquement des lettres et des chiffres',
  plaintext: 'Saisissez uniquement des chiffres et des lettres de A à Z, sans accent',
  noHtml: 'Retirez les balises HTML ou ajoutez une espace après chaque <',
  pattern: 'Respectez le format demandé',

  email: 'Saisissez une adresse e-mail, par exemple nom@example.com',
  url: 'Saisissez une adresse web, par exemple https://example.com',
  phone: 'Saisissez un numéro de téléphone, par exemple {example}',
  'phone.intl': 'Saisissez un numéro de téléphone avec l’indicatif du pays, par exemple {example}',
  postal: 'Saisissez un code postal, par exemple {example}',
  'postal.zip': 'Saisissez un code postal américain, par exemple {example}',
  ssn: 'Saisissez un numéro de sécurité sociale américain, par exemple {example}',
  'ssn.check':
    'Vérifiez chaque chiffre et saisissez un numéro de sécurité sociale américain valide, par exemple {example}',
  cpf: 'Saisissez un numéro CPF, par exemple {example}',
  'cpf.check': 'Vérifiez chaque chiffre et saisissez un numéro CPF valide, par exemple {example}',
  cnpj: 'Saisissez un numéro CNPJ, par exemple {example}',
  'cnpj.check': 'Vérifiez chaque caractère et saisissez un numéro CNPJ valide, par exemple {example}',
  iban: 'Saisissez un IBAN, par exemple {example}',
  'iban.check': 'Vérifiez chaque caractère et saisissez un IBAN valide, par exemple {example}',
  card: 'Saisissez un numéro de carte, par exemple {example}',
  'card.check': 'Vérifiez chaque chiffre et saisissez un numéro de carte valide, par exemple {example}',

  password: 'Saisissez au moins 8 caractères, dont une majuscule, une minuscule et un chiffre',
  strength: `C’est trop facile à deviner. Ajoutez ${words}`,
  'strength.common': `Cela ressemble trop à un mot de passe courant. Utilisez ${words}`,
  'strength.keyboard': `Les suites de touches voisines sont faciles à deviner. Utilisez ${words}`,
  'strength.repeat': `Les répétitions sont faciles à deviner. Utilisez ${words}`,
  'strength.sequence': `Les suites comme abc ou 123 sont faciles à deviner. Utilisez ${words}`,
  'strength.date': `Les dates et les années sont faciles à deviner. Utilisez ${words}`,
  'strength.word': `Un mot ou un nom seul est facile à deviner. Ajoutez ${words}`,

  fileSize: 'Le fichier {file} est trop volumineux. Choisissez un fichier de {max} au maximum',
  fileType: 'Le fichier {file} n’est pas du bon type. Choisissez l’un de ces types\u00a0: {types}',
  files: files('Choisissez au moins {min}'),
  'files.exact': files('Choisissez exactement {min}'),
  'files.max': files('Choisissez au maximum {max}'),
  'files.range': 'Choisissez entre {min} et {max} fichiers',

  badInput: 'Complétez ou corrigez cette saisie',
  invalid: 'Vérifiez cette saisie',
  remote: 'Cette valeur n’est pas acceptée. Saisissez-en une autre',
  error: 'La vérification n’a pas pu être effectuée. Réessayez',
  network: 'La vérification n’a pas pu être effectuée. Vérifiez votre connexion et réessayez',
  timeout: 'La vérification a pris trop de temps. Réessayez',
  unavailable: 'Une partie du formulaire n’a pas pu être chargée. Vérifiez votre connexion et réessayez',
  offered: 'Choisissez l’une des options proposées',
  'offered.fixed': 'Cette valeur ne peut pas être modifiée',
  repeated: 'Cette valeur a été envoyée plusieurs fois. Saisissez-la une seule fois',
  trap: 'Le formulaire n’a pas été accepté, car un champ masqué a été rempli. Envoyez-le à nouveau',
  'limit.rows': 'Une liste peut compter {max} lignes au maximum',
  'limit.fields': 'Un formulaire peut compter {max} champs au maximum',
  'limit.nesting': 'Les noms peuvent être imbriqués sur {max} niveaux au maximum',

  'ui.pending': 'Vérification…',
  'ui.summary': counted('point à corriger', 'points à corriger')('Il y a {count}'),
  'ui.line': '{field}\u00a0: {message}',
  'ui.yes': 'Oui',
  'ui.no': 'Non',
  'ui.back': 'Retour',
  'ui.next': 'Suivant',
  'ui.finish': 'Envoyer',
  'ui.progress': 'Progression',
  'ui.step': 'Étape {number} sur {count}',
  'ui.step.unnamed': 'Étape {number}',
  'ui.change': 'Modifier',
  'ui.change.field': 'Modifier\u00a0: {field}',
  'ui.unanswered': 'Sans réponse',
  'ui.changes': counted('modification non enregistrée', 'modifications non enregistrées')('{count}'),
  'ui.changes.none': 'Aucune modification',
  'ui.help': 'Aide',
  'ui.help.with': 'Aide sur «\u00a0{field}\u00a0»',
  'ui.help.close': 'Fermer',
  'ui.strength': 'Robustesse du mot de passe',
  'ui.strength.0': 'Très faible',
  'ui.strength.1': 'Faible',
  'ui.strength.2': 'Moyenne',
  'ui.strength.3': 'Élevée',
  'ui.strength.4': 'Très élevée',

  'ui.row': 'Élément {number}',
  'ui.row.named': '{label} {number}',
  'ui.row.line': '{row}, {line}',
  'ui.row.add': 'Ajouter',
  'ui.row.addAnother': 'En ajouter',
  'ui.row.remove': 'Supprimer',
  'ui.row.action': '{action}\u00a0: {row}',
  'ui.row.added': 'Ajout effectué\u00a0: {row}',
  'ui.row.removed': 'Suppression effectuée\u00a0: {row}',
  'ui.row.max': counted('élément', 'éléments', 'd’éléments')('Cette liste peut contenir au maximum {max}'),
  'ui.row.maxFields': 'Ce formulaire peut contenir au maximum {max} champs',

  'ui.draft.restored': 'Vos réponses précédentes ont été rétablies.',
  'ui.draft.discard': 'Recommencer',
  'ui.draft.posted': 'Vous avez déjà envoyé ce formulaire.',
  'ui.draft.restore': 'Reprendre ces réponses',
  'ui.draft.unsaved':
    'Le stockage de ce navigateur est plein ou bloqué\u00a0: vos réponses seront perdues si vous quittez cette page.',
  'ui.send.busy': 'Envoi en cours…',
  'ui.send.done': 'Merci. Vos réponses ont été envoyées.',
  'ui.send.stored': 'Merci. Vos réponses ont été enregistrées dans ce navigateur.',
  'ui.send.mail':
    'Votre messagerie devrait maintenant s’ouvrir avec vos réponses. Envoyez alors le message à {address}.',
  'ui.send.network':
    'Vos réponses n’ont pas pu être envoyées. Elles sont toujours là\u00a0: vérifiez votre connexion et réessayez.',
  'ui.send.status':
    'Le serveur n’a pas accepté vos réponses (erreur {status}). Elles sont toujours là, vous pouvez donc réessayer.',
  'ui.send.storage':
    'Vos réponses n’ont pas pu être enregistrées, car le stockage de ce navigateur est plein ou bloqué. Elles sont toujours là.',
  'ui.send.setup': 'Vos réponses n’ont pas pu être envoyées, car ce formulaire est mal configuré.',
  'ui.send.retry': 'Réessayer',

  'ui.records.count': counted('enregistrement', 'enregistrements', 'd’enregistrements')('{count}'),
  'ui.records.none': 'Aucun enregistrement pour le moment',
  'ui.records.actions': 'Actions',
  'ui.records.delete': 'Supprimer',
  'ui.records.deleteOne': 'Supprimer l’enregistrement {number}',
  'ui.records.deleted': 'Enregistrement {number} supprimé.',
  'ui.records.undo': 'Annuler',
  'ui.records.restored': 'L’enregistrement a été rétabli.',
  'ui.records.download': 'Télécharger au format {format}',
  'ui.records.text': 'texte',
  'ui.records.blocked': 'Le stockage de ce navigateur est plein ou bloqué.',
  'ui.records.unreadable': counted(
    'autre enregistrement est endommagé ou provient d’une version plus récente. Il a été laissé tel quel.',
    `autres enregistrements ${unreadable}`,
    `d’autres enregistrements ${unreadable}`,
  )('{count}'),
};

supplyMessages('fr', messages);
tellForms('messages');

export default messages;
