package io.ulam.cli;

import io.ulam.library.Destination;
import io.ulam.library.ModelSource;
import io.ulam.library.Provenance;
import io.ulam.simulate.Journal;
import io.ulam.simulate.Publication;
import io.ulam.simulate.Request;
import io.ulam.sip.Certificate;
import io.ulam.storage.Storage;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "generate",
    description = "Store the trials of a model's outputs as a library.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footerHeading = "%nExamples:%n",
    footer = {
      "  ulam library generate examples/library/market.yaml --output Market --version 2027.1",
      "  ulam library generate plan.xlsx --trials 1e9 --output hdfs:///libraries/Plan --master yarn"
    })
final class GenerateCommand extends ModelCommand {
  @Mixin LibraryOutput output = new LibraryOutput();
  @Mixin TrialOptions trials = new TrialOptions();
  @Mixin JournalOption checkpoint = new JournalOption();

  @Override
  int run(Session session) {
    Destination destination = output.destination(this, session);
    Certificate certificate = output.certificate(destination);
    Storage inputs = checkpoint.inputs(session);
    ModelSource source = ModelSource.read(model, inputs);
    Request request = trials.request(assignments, inputs);
    Publication publication = new Publication(source.model(), request, certificate.name());
    if (checkpoint.folder != null) {
      session.outputs().requireOutside(output.folder, "--checkpoint", checkpoint.folder);
    }
    Journal journal = checkpoint.open(session, "library", request);
    return output.store(
        session,
        destination,
        publication.warnings(),
        writer ->
            writer.generate(
                publication,
                Provenance.generated(certificate, source, assignments, publication),
                journal));
  }
}
