using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;

namespace AcoGen.CodeFixes;

/// <summary>A fix that rewrites the syntax of the file that holds the diagnostic.</summary>
public abstract class SyntaxFix : CodeFixProvider
{
    public sealed override FixAllProvider GetFixAllProvider() => WellKnownFixAllProviders.BatchFixer;

    public sealed override async Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        if (await context.Document.GetSyntaxRootAsync(context.CancellationToken).ConfigureAwait(false) is not { } root)
        {
            return;
        }

        foreach (var diagnostic in context.Diagnostics)
        {
            if (Rewrite(root, diagnostic) is var (title, rewritten))
            {
                var action = CodeAction.Create(title, _ => Task.FromResult(context.Document.WithSyntaxRoot(rewritten)), GetType().Name);
                context.RegisterCodeFix(action, diagnostic);
            }
        }
    }

    /// <summary>Returns null where this diagnostic has no mechanical fix.</summary>
    private protected abstract (string Title, SyntaxNode Root)? Rewrite(SyntaxNode root, Diagnostic diagnostic);
}
