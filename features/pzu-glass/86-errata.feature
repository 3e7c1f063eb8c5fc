Feature: Errata of the scanned text

  @erratum.pzu-glass/decision-numbers @concerns.notice.2
  Rule: The number of a decision is broken
    The number of the 1963 decision on the terms is split over two lines, with a slash on each. It is
    read as BP.RMU/105/63. The 1967 decision has "BP/RMU" where the others have "BP.RMU", and is
    kept as printed.

  @erratum.pzu-glass/singular-verb @concerns.notice.3
  Rule: "wchodzi" for "wchodzą"
    The verb for taking effect is singular, but its subject is both texts. Both take effect.

  @erratum.pzu-glass/natural-persons @concerns.terms.1
  Rule: "fikcyjnymi" for "fizycznymi"
    The scan has PZU insure fictitious persons. Natural persons are meant, as in § 13, § 15, § 18 and
    the tariff.

  @erratum.pzu-glass/socialised @concerns.terms.1 @concerns.tariff.3
  Rule: "społecznej" for "uspołecznionej"
    § 1 and both headings of the rate table speak of the social economy. The socialised economy is
    meant, as everywhere else.

  @erratum.pzu-glass/lost-comma @concerns.terms.2.1
  Rule: A comma is lost in "budynków lokali"
    It is read as two entries of a list: buildings, and premises.

  @erratum.pzu-glass/insurance-as-subject @concerns.terms.3.1 @concerns.terms.4
  Rule: "Ubezpieczenia" for "Ubezpieczenie"
    § 3 and § 4 both open with the wrong ending. The insurance is the subject of each sentence.

  @erratum.pzu-glass/chipping @concerns.terms.6.4
  Rule: "odprysnięcia" for "odpryśnięcia"
    The word for chipping has lost an accent.

  @erratum.pzu-glass/room @concerns.terms.7.3
  Rule: "pomieszczeniu" for "pomieszczenia"
    The word for a room is in another case than the rest of its list. The sense is the same.

  @erratum.pzu-glass/stray-stops @concerns.terms.7.4 @concerns.terms.13.1
  Rule: Stray full stops
    One follows "§ 15" in the middle of a sentence, and one precedes the comma that ends § 13 pkt 1.
    Both are ignored.

  @erratum.pzu-glass/private-workshop @concerns.terms.9.2
  Rule: "uspołeczniiony" for "uspołeczniony"
    A letter is doubled in the word for the workshop that is not socialised.

  @erratum.pzu-glass/items @concerns.terms.14.1
  Rule: "przedmi-" and "łach" for "przedmiotach"
    The word for items is split over two lines and garbled.

  @erratum.pzu-glass/not-changing @concerns.terms.14.1.3
  Rule: "niezmiękanie" for "niezmienianie"
    The scan makes it a duty not to soften the scene. Not changing it is meant, as the rest of the
    point shows.

  @erratum.pzu-glass/pzu-began @concerns.terms.14.1.3
  Rule: "rozpoczęła" for "rozpoczął"
    The verb for beginning is feminine, though PZU is masculine elsewhere. PZU is its subject.

  @erratum.pzu-glass/any-duty @concerns.terms.14.3
  Rule: "któregośkolwiek" for "któregokolwiek"
    The word for "any" has a stray letter. A breach of any one duty is enough.

  @erratum.pzu-glass/broken-lines @concerns.terms.2.3 @concerns.terms.18.3 @concerns.tariff.2.1
  Rule: Sentences broken by a blank line
    Three more sentences are cut in two, the last inside the word "ubezpieczenia". Each is read as one,
    and nothing seems to be missing.
