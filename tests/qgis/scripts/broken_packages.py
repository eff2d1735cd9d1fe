"""Wait for the offer to install, ask for the demo, and press Install in the dialog that opens instead."""

from html import unescape

from driving import choose, messages, shown, wait


def main():
    wait(lambda: any("lacks" in message for message in messages()), 120)
    offer = unescape(" ".join(messages()))
    choose("Open the Demo Project")
    (dialog,) = shown("InstallDialog")
    dialog.install_button.click()
    wait(dialog.install_button.isEnabled, 120)
    return {"offer": offer, "log": dialog.log.toPlainText()}
