Feature: Errata

  @erratum.concordia-coop/clause-limits-reference @concerns.3.D.5
  Rule: The limits of the liability clauses are not in § 4
    § 3 D ust. 5 sends the reader to § 4 for the limits and premiums of the clauses. They are in the
    table of § 5 ust. 2, which is used.

  @erratum.concordia-coop/items-8-to-11 @concerns.5.3
  Rule: The second table prices item 12, which it does not announce
    § 5 ust. 3 announces items 8 to 11 of § 1 ust. 1. Its table prices items 8, 10, 11 and 12. The
    rate for staff accidents, item 12, is used as printed.

  @erratum.concordia-coop/glass-row @concerns.5.2
  Rule: The glass row has slipped by one column
    The name of the cover stands under the heading for the object insured, the object under the
    rate, and the 1.2% under the base. The base itself is lost.

  @erratum.concordia-coop/missing-annex @concerns.3.K.1
  Rule: The staff section speaks of another document
    § 3 K calls the programme "SWU", a name for special terms that it nowhere defines, and refers to
    an annexed form of the named list, which the text does not have. It also calls the insured a
    communal co-operative (Gminna Spółdzielnia). It is applied to every co-operative.

  @erratum.concordia-coop/missing-words @concerns.4.4.1 @concerns.4.5 @concerns.5.4.3
  Rule: Three words have dropped out
    - § 4 ust. 4 pkt 1 lacks the "lub" (or) before cash receipts that ust. 3 pkt 1 has. Cash
      receipts are read as a base of their own.
    - § 4 ust. 5 lacks the "w" of "w drodze" (by way of).
    - § 5 ust. 4 pkt 3 lacks "składki" after the nominal value. It is read as the nominal premium.

  @erratum.concordia-coop/misspellings @concerns.2.2 @concerns.3.A.2 @concerns.3.B.1 @concerns.4.4.1 @concerns.4.4.2 @concerns.5.4.4
  Rule: Misspellings that change no meaning
    - § 2 ust. 2 has "Programem" for "Programie".
    - § 3 A ust. 2 and B ust. 1 have "rozliczenia" for "rozliczenie" (settlement).
    - § 4 ust. 4 pkt 1 has "zwwyżek" for "zwyżek" (loadings).
    - § 4 ust. 4 pkt 2 has "wygasta" for "wygasła" (expired), and a page header cuts it in two.
    - § 5 ust. 4 pkt 4 has "poprzedzających" for "poprzedzającym" (preceding).
