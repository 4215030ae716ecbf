Feature: Guest book

  Scenario: Signing with the keyboard
    When "Ada" is typed into "name"
    And the key "Enter" is pressed
    Then "message" has the text "Thank you, Ada"
    And the page is at "/thanks"

  Scenario: Signing with a tap
    Then "message" is not shown
    When "Grace" is typed into "name"
    And "sign button" is tapped
    Then "message" is below "sign button" by 32 px

  Scenario: The form is laid out as drawn
    Then shapes conform to every rule in "Form.svg"
    And shapes conform to specifications (in file "Form.svg"):
      | Layout Artifact | Rule        |
      | sign button     | sign-button |
    And the name field is where "Form.svg" has it
    And "name" is above "sign button" at every width from 320 to 480 in steps of 40

  @needs:server-control
  Scenario: A restart loses no guest
    When guest A signs
    And the guest book is restarted
    Then guest A is in the book

  @needs:browser
  Scenario: The form has an address
    Given the page "/" is open

  @wrong
  Scenario: The form does not suit a tall screen
    Given the viewport is 400 by 600
    Then shapes conform to every rule in "Form.svg"

  @wrong
  Scenario: A step of the suite's own reads a broken drawing
    Then the name field is where "Cut off.svg" has it
