"""Every sentence that the marts hold. Steps pass a code and its facts, and the marts look the code up."""
