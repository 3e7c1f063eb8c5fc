Feature: One shop's year

  @story.pzu-glass/shop
  Rule: A private shop, from its application through a breakage to an appeal
    An invented shop insures its window for 50 000 and its neon sign for 12 345. In June a lorry
    backs into both while the shop is shut. PZU leaves the lettering out of its figure, and the shop
    appeals and wins. It then restores its sums, and renews in the days of grace.

    Scenario: The whole year
      The window is 18 000 + 1 500 + 600 + 2 400 − 500 = 22 000, and the sign's repair 3 200.
      Restoring both for 212 days costs (990 + 201.60) × 212 / 365 = 692.11.

      Given the pzu-glass tariff
      And a private policyholder
      And these sums insured:
        | commercial glazing | 50 000 |
        | neon tubes         | 12 345 |
      When the premium is quoted
      Then the premium is 3 028 PLZ

      Given the application was made on 1986-02-28
      And the application went by registered letter
      And PZU received the application on 1986-03-03
      And the premium was paid on 1986-02-28
      When the deadlines are worked out
      Then the timeline includes:
        | when       | what            |
        | 1986-03-01 | Cover starts    |
        | 1986-04-03 | Send the policy |

      Given cover starts on 1986-03-01
      And the loss happened on 1986-06-14
      And the policyholder learned of the loss on 1986-06-16
      And the loss was reported on 1986-06-17
      And the list of damaged items was filed on 1986-06-20
      And the scene was changed out of necessity
      And these damaged items:
        | category   | value  | repair cost | dismantling | transport | lettering | salvage |
        | commercial | 18 000 |             | 1 500       | 600       | 2 400     | 500     |
        | neon       | 6 000  | 3 200       |             |           |           |         |
      When the claim is settled
      Then the indemnity is 25 200.00 PLZ
      And clause terms.9.3 says "lettering"
      And PZU may not pay less

      Given the documents were filed on 1986-06-25
      And the decision was received on 1986-07-01
      And the appeal was received on 1986-07-04
      And the appeal was answered on 1986-07-14
      And the indemnity was paid on 1986-07-16
      When the deadlines are worked out
      Then the timeline is:
        | when       | who          | what                                             | clause       |
        | 1986-02-28 | policyholder | Pay the whole year's premium                     | terms.13.2.b |
        | 1986-03-01 | PZU          | Cover starts                                     | terms.15.1   |
        | 1986-04-03 | PZU          | Send the policy                                  | terms.17.1   |
        | 1986-06-19 | policyholder | Report the loss                                  | terms.14.1.1 |
        | 1986-06-23 | policyholder | File the list of damaged items                   | terms.14.1.2 |
        | 1986-06-24 | PZU          | Begin adjusting, or the scene may be changed     | terms.14.1.3 |
        | 1986-07-01 | policyholder | File the account of the loss and its proofs      | terms.11.1   |
        | 1986-07-17 | PZU          | Pay the indemnity                                | terms.11     |
        | 1986-07-18 | policyholder | First day to go to court                         | terms.23.2   |
        | 1986-07-31 | policyholder | Appeal in writing to PZU's superior unit         | terms.22.1   |
        | 1986-08-03 | PZU          | Answer the appeal                                | terms.22.3   |
        | 1986-08-16 | either party | Last day to terminate after the payment          | terms.20.1   |
        | 1987-02-28 | PZU          | Last day of the year of cover                    | terms.18.1   |
        | 1987-02-28 | policyholder | Pay the next year's premium                      | terms.18.3   |
        | 1987-03-30 | policyholder | Last day of grace to pay, or the contract lapses | terms.18.3   |
      And there are no notes

      Given a whole loss of 25 200 PLZ
      And PZU paid an indemnity of 25 200 PLZ
      And the liable person can pay 15 000 PLZ
      When the recourse is worked out
      Then PZU recovers 15 000.00 PLZ

      Given these indemnities paid earlier in the year:
        | commercial glazing | 22 000 |
        | neon tubes         | 3 200  |
      And the sums are reinstated from 1986-08-01
      When the reinstatement is priced
      Then the supplementary premium is 692 PLZ

      Given the next year's premium was paid on 1987-03-10
      When the renewal is worked out
      Then the contract is renewed
      And the new year of cover runs from 1987-03-01 to 1988-02-29
      And the next year costs 3 028.00 PLZ
      And the amount left to pay is 0 PLZ
