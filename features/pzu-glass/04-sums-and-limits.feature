Feature: Sums insured and limits

  Background:
    Given the pzu-glass tariff

  @clause.pzu-glass/terms.7.1 @informative
  Rule: A sum should take in fitting and lettering
    The sum insured (suma ubezpieczenia) should cover the items' value with the cost of mounting or
    installing them, and the cost of any inscriptions or letters that they bear.

    Informative: It guides the choice of a sum. The terms attach no consequence to a sum set too low,
    beyond the limit of § 8.

  @clause.pzu-glass/terms.7.2
  Rule: Each of nine categories has its own sum
    The policyholder sets a separate sum for:

    - 1) glazing of greenhouses, hothouses and orangeries
    - 2) glazing of hotbeds (inspekty)
    - 3) glazing of residential buildings
    - 4) glazing of buildings and premises used for trade, services or production
    - 5) glazing of public buildings
    - 6) advertising glazing, signs and display cases outside the building or premises
    - 7) neon tubes
    - 8) stone cladding
    - 9) other glass items that equip the building or premises

    Scenario: A policy with all nine categories
      10 000 × (4.5 + 5 + 3.3 + 4.5 + 4.5 + 10 + 6.3 + 2.5 + 5)% = 4 560.

      Given a private policyholder
      And these sums insured:
        | greenhouse glazing      | 10 000 |
        | hotbed glazing          | 10 000 |
        | residential glazing     | 10 000 |
        | commercial glazing      | 10 000 |
        | public building glazing | 10 000 |
        | outdoor advertising     | 10 000 |
        | neon tubes              | 10 000 |
        | stone cladding          | 10 000 |
        | other glass             | 10 000 |
      When the premium is quoted
      Then clause terms.7.2 says "90 000 PLZ"
      And the premium is 4 560 PLZ

    Scenario Outline: A category with no sum, or a sum of 0, is not insured
      Given these sums insured:
        | commercial glazing | 50 000 |
        | neon tubes         | <sum>  |
      And these damaged items:
        | category | value |
        | neon     | 4 000 |
      When the claim is settled
      Then the indemnity is 0.00 PLZ
      And the claim is denied under terms.7.2

      Examples:
        | sum |
        |     |
        | 0   |

  @clause.pzu-glass/terms.7.3 @informative
  Rule: A sum should take in all such items on the property
    The sum for each kind of item should cover the value of all the items declared for insurance
    within the property that the policyholder occupies: the building, structure, premises or room.

    Informative: It guides the choice of a sum. No clause reduces an indemnity for under-insurance.

  @clause.pzu-glass/terms.7.4
  Rule: A rise in value brings a new policy, with a credit for the old one
    If the insured items gain in value during the period, the policyholder must tell PZU of the
    change. PZU issues a new policy for a year, and credits a proportional part of the old premium
    to it. § 15 governs the start of the new cover and the payment.

    Background:
      Given a private policyholder
      And cover starts on 1986-03-01
      And a premium of 2 250 PLZ for the year

    Scenario Outline: The window's sum rises from 50 000 to 80 000
      The new policy costs 3 600. The credit is 2 250 × unused days / 365.

      Given these new sums insured:
        | commercial glazing | 80 000 |
      And the application was made on <applied>
      And the premium was paid on <paid>
      When the increase is priced
      Then the new annual premium is 3 600 PLZ
      And the new year of cover runs from <first> to <last>
      And the unused days number <days>
      And the credit is <credit> PLZ
      And the amount to pay is <due> PLZ

      Examples:
        | applied    | paid       | first      | last       | days | credit   | due      |
        | 1986-08-31 | 1986-08-31 | 1986-09-01 | 1987-08-31 | 181  | 1 115.75 | 2 484.25 |
        | 1986-08-31 | 1986-09-10 | 1986-09-11 | 1987-09-10 | 171  | 1 054.11 | 2 545.89 |
        | 1986-03-01 | 1986-03-01 | 1986-03-02 | 1987-03-01 | 364  | 2 243.84 | 1 356.16 |
        | 1987-02-27 | 1987-02-27 | 1987-02-28 | 1988-02-27 | 1    | 6.16     | 3 593.84 |
        | 1987-02-28 | 1987-02-28 | 1987-03-01 | 1988-02-29 | 0    | 0.00     | 3 600.00 |

    Scenario: A new policy that starts after the old year has no credit
      Given these new sums insured:
        | commercial glazing | 80 000 |
      And the application was made on 1987-02-01
      And the application asks for cover from 1987-04-01
      When the increase is priced
      Then the credit is 0.00 PLZ
      And the amount to pay is 3 600.00 PLZ

    Scenario: A rise too small to move the premium still starts a new year
      Given these new sums insured:
        | commercial glazing | 50 010 |
      And the application was made on 1986-08-31
      When the increase is priced
      Then the amount to pay is 1 134.25 PLZ

    Scenario: The clause does not provide for a fall
      Given these new sums insured:
        | commercial glazing | 49 980 |
      And the application was made on 1986-08-31
      When the increase is priced
      Then the case is refused under clause terms.7.4
      And the message mentions "2 249 PLZ"

    Scenario Outline: A letter posted on 27 August and received on the 31st
      The new policy costs 3 600, and the premium comes with the letter's posting.

      Given these new sums insured:
        | commercial glazing | 80 000 |
      And the application was made on 1986-08-27
      And the application went by <letter>
      And PZU received the application on 1986-08-31
      And the premium was paid on 1986-08-27
      When the increase is priced
      Then the new year of cover runs from <first> to <last>
      And the amount to pay is <due> PLZ
      And there are no notes

      Examples:
        | letter            | first      | last       | due      |
        | ordinary letter   | 1986-09-01 | 1987-08-31 | 2 484.25 |
        | registered letter | 1986-08-28 | 1987-08-27 | 2 459.59 |

  @clause.pzu-glass/terms.8.1
  Rule: The indemnity is the loss, up to the limit
    PZU pays an indemnity (odszkodowanie) equal to the loss, and no more than the upper limit of
    its liability.

    Scenario Outline: A loss under, at and over the limit
      Given commercial glazing insured for 10 000 PLZ
      And these damaged items:
        | category   | value  |
        | commercial | <loss> |
      When the claim is settled
      Then the indemnity is <indemnity> PLZ

      Examples:
        | loss      | indemnity |
        | 9 999.99  | 9 999.99  |
        | 10 000.00 | 10 000.00 |
        | 10 000.01 | 10 000.00 |

  @clause.pzu-glass/terms.8.2
  Rule: Each line of the policy is its own limit
    The upper limit is the sum insured stated in the policy. The sum stated for one kind of item,
    which is one line of the policy, is the limit for the items of that line.

    Scenario: What one category leaves unused does not help another
      Given these sums insured:
        | commercial glazing | 50 000 |
        | neon tubes         | 5 000  |
        | scaffolding        | 1 000  |
      And these damaged items:
        | category   | value |
        | commercial | 8 000 |
        | neon       | 4 000 |
        | neon       | 3 000 |
      And scaffolding that costs 1 500 PLZ
      When the claim is settled
      Then the categories pay:
        | category    | loss  | paid  | sum left |
        | commercial  | 8 000 | 8 000 | 42 000   |
        | neon        | 7 000 | 5 000 | 0        |
        | scaffolding | 1 500 | 1 000 | 0        |
      And clause terms.8.2 deducts 2 500 PLZ
      And the indemnity is 14 000.00 PLZ
