Feature: Recourse against the person liable

  Background:
    Given the pzu-glass tariff

  @clause.pzu-glass/terms.12.1
  Rule: PZU recovers up to the indemnity, after the policyholder
    From the day of payment PZU may claim from the person liable for the loss, up to the indemnity
    paid (roszczenie regresowe). If PZU covered only part of the loss, the policyholder's claim for
    the rest is satisfied before PZU's.

    Scenario Outline: PZU paid 6 000 of a loss of 10 000
      The policyholder's 4 000 come first. Where no figure is given, everything can be recovered.

      Given a whole loss of 10 000 PLZ
      And PZU paid an indemnity of 6 000 PLZ
      And the liable person can pay <means> PLZ
      When the recourse is worked out
      Then the policyholder recovers <first> PLZ
      And PZU recovers <recourse> PLZ

      Examples:
        | means     | first | recourse |
        |           | 4 000 | 6 000.00 |
        | 50 000.00 | 4 000 | 6 000.00 |
        | 10 000.00 | 4 000 | 6 000.00 |
        | 9 999.99  | 4 000 | 5 999.99 |
        | 4 000.01  | 4 000 | 0.01     |
        | 4 000.00  | 4 000 | 0.00     |
        | 2 500.00  | 2 500 | 0.00     |
        | 0.00      | 0     | 0.00     |

    Scenario: PZU paid the whole loss, so it takes all that is recovered
      Given a whole loss of 10 000 PLZ
      And PZU paid an indemnity of 10 000 PLZ
      And the liable person can pay 2 500 PLZ
      When the recourse is worked out
      Then PZU recovers 2 500.00 PLZ
      And the policyholder recovers 0 PLZ
      And PZU may not limit its recourse
      And PZU may not reclaim the indemnity

  @clause.pzu-glass/terms.12.2
  Rule: There is no recourse against the policyholder's side
    The policyholder's claims against people who share the household, or for whom the policyholder
    is responsible, do not pass to PZU.

    Scenario: The shop's apprentice broke the pane
      Given a whole loss of 10 000 PLZ
      And PZU paid an indemnity of 6 000 PLZ
      And the liable person is on the policyholder's side
      When the recourse is worked out
      Then PZU recovers 0.00 PLZ
      And clause terms.12.2 deducts 6 000 PLZ

  @clause.pzu-glass/terms.12.3
  Rule: PZU may limit its recourse, except for intent
    PZU may limit its recourse where that is socially and economically justified, but not where the
    loss was caused on purpose.

    Background:
      Given a whole loss of 6 000 PLZ
      And PZU paid an indemnity of 6 000 PLZ
      And leniency is socially and economically justified

    Scenario: An accident leaves room for leniency
      When the recourse is worked out
      Then PZU recovers 6 000.00 PLZ
      And PZU may limit its recourse

    Scenario: Intent leaves none
      Given the liable person acted on purpose
      When the recourse is worked out
      Then PZU recovers 6 000.00 PLZ
      And PZU may not limit its recourse

  @clause.pzu-glass/terms.12.4
  Rule: Waiving the claim on the liable person puts the indemnity at risk
    If the policyholder, without PZU's consent, has waived or limited the claim against the liable
    third party, PZU may refuse or reduce the indemnity. If that comes to light after payment, PZU
    may demand all or part of the indemnity back.

    Background:
      Given the policyholder waived the claim on the liable person

    Scenario: Before payment, PZU may refuse or reduce
      Given commercial glazing insured for 50 000 PLZ
      And these damaged items:
        | category   | value |
        | commercial | 6 000 |
      When the claim is settled
      Then the indemnity is 6 000.00 PLZ
      And PZU may pay less
      And a note mentions "PZU may refuse or reduce"

    Scenario: After payment, PZU may ask for the money back
      Given a whole loss of 6 000 PLZ
      And PZU paid an indemnity of 6 000 PLZ
      And the liable person can pay 0 PLZ
      When the recourse is worked out
      Then PZU recovers 0.00 PLZ
      And PZU may reclaim the indemnity
      And a note mentions "all or part of the 6 000 PLZ back"
